apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: hyplan.run-requests
  labels: {strimzi.io/cluster: events}
spec:
  partitions: 12
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: hyplan.runs
  labels: {strimzi.io/cluster: events}
spec:
  partitions: 12
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: hyplan.networks
  labels: {strimzi.io/cluster: events}
spec:
  partitions: 3
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: hyplan.dead-letters
  labels: {strimzi.io/cluster: events}
spec:
  partitions: 1
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000}
