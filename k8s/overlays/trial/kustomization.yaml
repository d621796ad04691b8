# Everything in one namespace, with one Kafka broker, one database and one token. See docs/services.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: hyplan
resources:
  - ../../base
  - kafka.yaml
  - postgres.yaml
  - network-policies.yaml
labels:
  - pairs: {app.kubernetes.io/part-of: hyplan}
    includeTemplates: true
patches:
  - path: service-patch.yaml
    target: {kind: Deployment, labelSelector: app.kubernetes.io/component=service}
configMapGenerator:
  - name: kafka
    files: [kafka/server.properties, kafka/start-kafka.sh]
  - name: settings
    behavior: merge
    literals:
      - HYPLAN_PUBLIC_URL=http://127.0.0.1:8080
      - HYPLAN_KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - HYPLAN_DB_URL=jdbc:postgresql://postgres:5432/hyplan
