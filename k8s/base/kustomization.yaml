apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - network-builder.yaml
  - optimizer-service.yaml
  - results-service.yaml
  - gateway.yaml
  - network-policies.yaml
labels:
  - pairs: {app.kubernetes.io/part-of: hyplan}
    includeTemplates: true
configMapGenerator:
  - name: gateway
    files: [default.conf=gateway.conf]
  - name: settings
    literals:
      - HYPLAN_HOST=0.0.0.0
      - HYPLAN_SOLVE_MEMORY_MB=4096
