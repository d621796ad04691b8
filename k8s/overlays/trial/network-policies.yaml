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
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kafka-from-producers
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: kafka}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {matchLabels: {hyplan-producer: "true"}}
      ports: [{port: 9092}]
