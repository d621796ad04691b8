apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: service
          # The images are loaded into the cluster by hand.
          imagePullPolicy: Never
          env:
            - name: HYPLAN_TOKEN
              valueFrom: {secretKeyRef: {name: trial, key: token}}
            - name: HYPLAN_DB_USER
              valueFrom: {secretKeyRef: {name: trial, key: username}}
            - name: HYPLAN_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: trial, key: password}}
