apiVersion: apps/v1
kind: Deployment
metadata:
  name: optimizer-service
spec:
  template:
    spec:
      serviceAccountName: optimizer-service
      automountServiceAccountToken: true
      containers:
        - name: service
          env:
            - name: POD_NAME
              valueFrom: {fieldRef: {fieldPath: metadata.name}}
            - name: HYPLAN_POD_URL
              value: https://kubernetes.default.svc/api/v1/namespaces/hyplan/pods/$(POD_NAME)
