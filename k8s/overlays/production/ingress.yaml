# Traefik streams bodies of any size. Another controller must allow HYPLAN_UPLOAD_MAX_MB, and long, unbuffered responses.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: hyplan
spec:
  ingressClassName: traefik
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
