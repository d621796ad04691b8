# A request's offset is committed when its run ends, so the lag counts the unfinished runs.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: optimizer-service
spec:
  scaleTargetRef: {name: optimizer-service}
  # One replica has to take POST /runs.
  minReplicaCount: 1
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # A replica that is removed may be solving, and its run then starts again.
        scaleDown: {stabilizationWindowSeconds: 900}
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: events-kafka-bootstrap.hyplan.svc:9093
        consumerGroup: hyplan-optimizer
        topic: hyplan.run-requests
        lagThreshold: "1"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  configMapTargetRef:
    - {parameter: username, name: keda, key: username}
  secretTargetRef:
    - {parameter: password, name: keda, key: password}
    - {parameter: ca, name: events-cluster-ca-cert, key: ca.crt}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: keda
data:
  username: keda
