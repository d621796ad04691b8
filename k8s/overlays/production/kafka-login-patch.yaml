apiVersion: apps/v1
kind: Deployment
metadata:
  name: network-builder
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: HYPLAN_KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: network-builder, key: sasl.jaas.config}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: optimizer-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: HYPLAN_KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: optimizer-service, key: sasl.jaas.config}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: results-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: HYPLAN_KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: results-service, key: sasl.jaas.config}}
