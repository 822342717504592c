# A restart signs everyone out. To avoid that, or to run several, make "keys" a volume that they share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: console
spec:
  replicas: 1
  strategy: { type: Recreate }
  selector:
    matchLabels: { app: console }
  template:
    metadata:
      labels: { app: console }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 1654
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: console
          image: examplatform/console
          envFrom:
            - configMapRef: { name: settings }
          env:
            - name: EXAMS_CLIENT_SECRET
              valueFrom: { secretKeyRef: { name: secrets, key: EXAMS_CLIENT_SECRET, optional: true } }
          ports:
            - { name: http, containerPort: 5080 }
            - { name: grpc, containerPort: 5081 }
          startupProbe: { httpGet: { path: /livez, port: http }, periodSeconds: 2, failureThreshold: 150 }
          livenessProbe: { httpGet: { path: /livez, port: http }, timeoutSeconds: 10, failureThreshold: 6 }
          readinessProbe: { httpGet: { path: /healthz, port: http }, timeoutSeconds: 5 }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: keys, mountPath: /var/lib/exams/console-keys }
      volumes:
        - { name: tmp, emptyDir: {} }
        - { name: keys, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: console
spec:
  selector: { app: console }
  ports:
    - { name: http, port: 5080, targetPort: http }
