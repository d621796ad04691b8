apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: service
          volumeMounts:
            - {name: kafka-ca, mountPath: /etc/kafka, readOnly: true}
            - {name: database-ca, mountPath: /etc/database, readOnly: true}
      volumes:
        - name: kafka-ca
          secret: {secretName: events-cluster-ca-cert, items: [{key: ca.crt, path: ca.crt}]}
        - name: database-ca
          secret: {secretName: database-ca}
