# For a Gateway named "public" in the namespace ingress, which holds the certificate and admits this namespace's routes.
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: hyplan
spec:
  parentRefs:
    - {name: public, namespace: ingress, sectionName: https}
  hostnames: [hyplan.example.org]
  rules:
    - backendRefs:
        - {name: gateway, port: 8080}
      # None: a run's progress is one response, which lasts as long as the run.
      timeouts: {request: 0s}
