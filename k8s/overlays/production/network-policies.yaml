apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway-from-ingress
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: gateway}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {matchLabels: {strimzi.io/cluster: events}}
      ports: [{port: 9093}]
    # The database and the OIDC issuer; add any object store. Replace these example addresses.
    - to:
        - ipBlock: {cidr: 192.0.2.10/32}
      ports: [{port: 5432}]
    - to:
        - ipBlock: {cidr: 192.0.2.20/32}
      ports: [{port: 443}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: optimizer-to-kubernetes
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: optimizer-service}
  policyTypes: [Egress]
  egress:
    # The API server, as "kubectl get endpointslice kubernetes" shows it.
    - to:
        - ipBlock: {cidr: 192.0.2.30/32}
      ports: [{port: 443}, {port: 6443}]
