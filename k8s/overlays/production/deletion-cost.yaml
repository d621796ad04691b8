# An optimizer marks its own pod while it solves, so that a scale-down takes idle pods first.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: optimizer-service
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: patch-pods
rules:
  - {apiGroups: [""], resources: [pods], verbs: [patch]}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: optimizer-service
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: patch-pods}
subjects:
  - {kind: ServiceAccount, name: optimizer-service}
---
# A role cannot be narrowed to the caller's own pod, so this policy does it.
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata:
  name: hyplan-own-pod-only
spec:
  matchConstraints:
    resourceRules:
      - {apiGroups: [""], apiVersions: [v1], operations: [UPDATE], resources: [pods]}
  matchConditions:
    - name: the-optimizer
      expression: request.userInfo.username == "system:serviceaccount:hyplan:optimizer-service"
  validations:
    - message: An optimizer may only annotate its own pod.
      expression: >-
        request.userInfo.extra["authentication.kubernetes.io/pod-name"] == [object.metadata.name]
        && object.spec == oldObject.spec && object.metadata.labels == oldObject.metadata.labels
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata:
  name: hyplan-own-pod-only
spec:
  policyName: hyplan-own-pod-only
  validationActions: [Deny]
