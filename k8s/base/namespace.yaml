apiVersion: v1
kind: Namespace
metadata:
  name: hyplan
  labels: {pod-security.kubernetes.io/enforce: restricted}
