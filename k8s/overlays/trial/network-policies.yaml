apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services-to-storage
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector: {matchLabels: {app.kubernetes.io/component: storage}}
      ports: [{port: 9092}, {port: 5432}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: storage-from-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: storage}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {matchLabels: {app.kubernetes.io/component: service}}
      ports: [{port: 9092}, {port: 5432}]
