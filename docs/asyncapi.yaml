asyncapi: 3.0.0
info:
  title: Hyplan events
  version: "1"
  description: CloudEvents 1.0 on Kafka. A record's key is its event's subject, the id of the run or network.
defaultContentType: application/cloudevents+json
servers:
  local:
    host: 127.0.0.1:9094
    protocol: kafka
    description: Compose, or the trial cluster through a forwarded port.
  production:
    host: events-kafka-bootstrap.hyplan.svc:9093
    protocol: kafka-secure
    security: [type: scramSha512]
channels:
  hyplan.run-requests:
    address: hyplan.run-requests
    messages:
      run.requested.v1: {$ref: "#/components/messages/run.requested.v1"}
      run.deleted.v1: {$ref: "#/components/messages/run.deleted.v1"}
  hyplan.runs:
    address: hyplan.runs
    messages:
      run.queued.v1: {$ref: "#/components/messages/run.queued.v1"}
      run.started.v1: {$ref: "#/components/messages/run.started.v1"}
      run.requeued.v1: {$ref: "#/components/messages/run.requeued.v1"}
      run.progressed.v1: {$ref: "#/components/messages/run.progressed.v1"}
      run.piece.v1: {$ref: "#/components/messages/run.piece.v1"}
      run.ended.v1: {$ref: "#/components/messages/run.ended.v1"}
  hyplan.networks:
    address: hyplan.networks
    messages:
      network.piece.v1: {$ref: "#/components/messages/network.piece.v1"}
      network.built.v1: {$ref: "#/components/messages/network.built.v1"}
      network.deleted.v1: {$ref: "#/components/messages/network.deleted.v1"}
  hyplan.dead-letters:
    address: hyplan.dead-letters
    messages:
      dead-letter:
        summary: A record that could not be used, as it was.
        contentType: application/octet-stream
        headers:
          type: object
          properties:
            hyplan-reason: {type: string}
            hyplan-origin: {type: string, description: topic/partition/offset}
operations:
  takeRequests: {action: receive, channel: {$ref: "#/channels/hyplan.run-requests"}}
  reportRuns: {action: send, channel: {$ref: "#/channels/hyplan.runs"}}
  announceNetworks: {action: send, channel: {$ref: "#/channels/hyplan.networks"}}
  setAside: {action: send, channel: {$ref: "#/channels/hyplan.dead-letters"}}
components:
  schemas:
    envelope:
      type: object
      required: [specversion, id, source, type, subject, data]
      properties:
        specversion: {const: "1.0"}
        id: {type: string, minLength: 1}
        source: {type: string, minLength: 1}
        subject: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"}
        time: {type: string, format: date-time}
  messages:
    run.requested.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.requested.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.requested.v1.json}
    run.deleted.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.deleted.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.deleted.v1.json}
    run.queued.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.queued.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.queued.v1.json}
    run.started.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.started.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.started.v1.json}
    run.requeued.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.requeued.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.requeued.v1.json}
    run.progressed.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.progressed.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.progressed.v1.json}
    run.piece.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.piece.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.piece.v1.json}
    run.ended.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.run.ended.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/run.ended.v1.json}
    network.piece.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.network.piece.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/network.piece.v1.json}
    network.built.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.network.built.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/network.built.v1.json}
    network.deleted.v1:
      payload:
        allOf: [$ref: "#/components/schemas/envelope"]
        properties:
          type: {const: org.hyplan.network.deleted.v1}
          data: {$ref: ../events/src/main/resources/org/hyplan/events/network.deleted.v1.json}
