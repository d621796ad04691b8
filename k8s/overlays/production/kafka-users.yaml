# Strimzi keeps each password in a Secret with the name of its user.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: network-builder
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: hyplan., patternType: prefix}, operations: [Describe]}
      - {resource: {type: topic, name: hyplan.networks}, operations: [Write]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: optimizer-service
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: hyplan., patternType: prefix}, operations: [Describe]}
      - {resource: {type: topic, name: hyplan.run-requests}, operations: [Read, Write]}
      - {resource: {type: topic, name: hyplan.networks}, operations: [Read]}
      - {resource: {type: topic, name: hyplan.runs}, operations: [Write]}
      - {resource: {type: topic, name: hyplan.dead-letters}, operations: [Write]}
      - {resource: {type: group, name: hyplan-optimizer}, operations: [Read]}
      - {resource: {type: group, name: hyplan-optimizer-networks}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: results-service
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: hyplan., patternType: prefix}, operations: [Describe]}
      - {resource: {type: topic, name: hyplan.runs}, operations: [Read]}
      - {resource: {type: topic, name: hyplan.run-requests}, operations: [Write]}
      - {resource: {type: topic, name: hyplan.dead-letters}, operations: [Write]}
      - {resource: {type: group, name: hyplan-results}, operations: [Read]}
---
# For a system outside Hyplan: it may request runs and follow them. Copy it for each such system.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: producer
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: hyplan.run-requests}, operations: [Describe, Write]}
      - {resource: {type: topic, name: hyplan.runs}, operations: [Describe, Read]}
      - {resource: {type: group, name: producer}, operations: [Read]}
