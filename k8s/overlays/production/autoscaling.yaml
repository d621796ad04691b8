# One replica for each unfinished run. Every replica reports the whole queue, hence the max.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: optimizer-service
spec:
  scaleTargetRef: {name: optimizer-service}
  # One replica has to take POST /runs, and to report the queue.
  minReplicaCount: 1
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: {stabilizationWindowSeconds: 300}
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc:9090
        query: max(hyplan_jobs_unfinished{namespace="hyplan",kind="solve"})
        # HYPLAN_SOLVE_SLOTS
        threshold: "1"
        # A missing metric is an error, and not an empty queue.
        ignoreNullValues: "false"
