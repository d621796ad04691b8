apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: network-builder
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: network-builder}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: optimizer-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: optimizer-service}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: results-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: results-service}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
