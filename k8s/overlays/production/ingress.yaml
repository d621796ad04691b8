# Allow uploads of HYPLAN_UPLOAD_MAX_MB and long, unbuffered responses in your ingress controller.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: hyplan
spec:
  tls:
    - {hosts: [hyplan.example.org], secretName: hyplan-tls}
  rules:
    - host: hyplan.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: gateway, port: {name: http}}
