# Only Timetables and the console can be reached from outside the namespace.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inner-services
spec:
  podSelector:
    matchExpressions:
      - { key: app, operator: In, values: [ingestion, scheduling, rooms, evaluation] }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {}
