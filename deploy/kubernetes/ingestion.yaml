# It owns a schema and its outbox, so there is exactly one.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ingestion
spec:
  replicas: 1
  strategy: { type: Recreate }
  selector:
    matchLabels: { app: ingestion }
  template:
    metadata:
      labels: { app: ingestion }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: ingestion
          image: examplatform/ingestion
          envFrom:
            - configMapRef: { name: settings }
          env:
            - name: EXAMS_BROKER
              valueFrom: { secretKeyRef: { name: secrets, key: EXAMS_BROKER } }
            - name: EXAMS_SERVICE_KEY
              valueFrom: { secretKeyRef: { name: secrets, key: EXAMS_SERVICE_KEY } }
            - name: EXAMS_DATABASE
              valueFrom: { secretKeyRef: { name: secrets, key: EXAMS_DATABASE } }
          ports:
            - { name: http, containerPort: 5080 }
            - { name: grpc, containerPort: 5081 }
          startupProbe: { httpGet: { path: /livez, port: http }, periodSeconds: 2, failureThreshold: 150 }
          livenessProbe: { httpGet: { path: /livez, port: http }, timeoutSeconds: 10, failureThreshold: 6 }
          readinessProbe: { httpGet: { path: /healthz, port: http }, timeoutSeconds: 5 }
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 4Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: ingestion
spec:
  selector: { app: ingestion }
  ports:
    - { name: grpc, port: 5081, targetPort: grpc, appProtocol: kubernetes.io/h2c }
