# For a Strimzi cluster named "events" in this namespace, an outside database, OIDC and KEDA.
# Replace every example.org and 192.0.2.x; see docs/services.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: hyplan
resources:
  - ../../base
  - kafka-topics.yaml
  - kafka-users.yaml
  - autoscaling.yaml
  - disruption-budgets.yaml
  - deletion-cost.yaml
  # Keep the one that your cluster serves.
  - ingress.yaml
  - http-route.yaml
  - network-policies.yaml
images:
  - {name: hyplan/network-builder, newName: images.example.org/hyplan/network-builder}
  - {name: hyplan/optimizer-service, newName: images.example.org/hyplan/optimizer-service}
  - {name: hyplan/results-service, newName: images.example.org/hyplan/results-service}
replicas:
  - {name: gateway, count: 2}
  - {name: network-builder, count: 2}
  - {name: results-service, count: 2}
patches:
  - path: service-patch.yaml
    target: {kind: Deployment, labelSelector: app.kubernetes.io/component=service}
  - path: kafka-login-patch.yaml
  - path: deletion-cost-patch.yaml
  # It answers all queries, so it needs more connections than the others.
  - target: {kind: Deployment, name: results-service}
    patch: |-
      - {op: add, path: /spec/template/spec/containers/0/env/-, value: {name: HYPLAN_DB_POOL_SIZE, value: "8"}}
configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - HYPLAN_PUBLIC_URL=https://hyplan.example.org
      - HYPLAN_OIDC_CLIENT_ID=hyplan
      - HYPLAN_OIDC_URL=https://login.example.org/realms/hyplan
      - HYPLAN_DB_URL=jdbc:postgresql://db.example.org:5432/hyplan?sslmode=verify-full&sslrootcert=/etc/database/ca.crt
      # All pods, and a quarter more during a rollout, stay within PostgreSQL's default of 100 connections.
      - HYPLAN_DB_POOL_SIZE=4
      - HYPLAN_SOLVE_MAX_SECONDS=14400
      - HYPLAN_QUOTA_UNFINISHED_RUNS=200
      - HYPLAN_QUOTA_RUNNING_RUNS=8
      - HYPLAN_QUOTA_NETWORKS=50
      - HYPLAN_CREATE_TOPICS=false
      - HYPLAN_KAFKA_BOOTSTRAP_SERVERS=events-kafka-bootstrap:9093
      - HYPLAN_KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - HYPLAN_KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - HYPLAN_KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - HYPLAN_KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/kafka/ca.crt
