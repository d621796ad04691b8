apiVersion: apps/v1
kind: Deployment
metadata:
  name: network-builder
  labels: {app.kubernetes.io/component: service}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: network-builder}
  template:
    metadata:
      labels: {app.kubernetes.io/name: network-builder, app.kubernetes.io/component: service}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /q/metrics, prometheus.io/port: "8080"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          image: hyplan/network-builder:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: settings}
          env:
            - name: HYPLAN_DB_USER
              valueFrom: {secretKeyRef: {name: network-builder-database, key: username}}
            - name: HYPLAN_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: network-builder-database, key: password}}
          startupProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 3, failureThreshold: 60}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 20, timeoutSeconds: 10}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, periodSeconds: 5, timeoutSeconds: 5}
          # Requests keep arriving until the Service has dropped this pod.
          lifecycle:
            preStop:
              exec: {command: [sleep, "5"]}
          resources:
            requests: {cpu: 250m, memory: 1536Mi}
            limits: {cpu: "2", memory: 3Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        # Uploads, and the native libraries that are unpacked at start.
        - {name: tmp, emptyDir: {sizeLimit: 4Gi}}
---
apiVersion: v1
kind: Service
metadata:
  name: network-builder
spec:
  selector: {app.kubernetes.io/name: network-builder}
  ports:
    - {name: http, port: 8080, targetPort: http}
