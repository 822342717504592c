# It owns a schema and its outbox, so there is exactly one. It serves the whole public API.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: timetables
spec:
  replicas: 1
  strategy: { type: Recreate }
  selector:
    matchLabels: { app: timetables }
  template:
    metadata:
      labels: { app: timetables }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: timetables
          image: examplatform/timetables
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
  name: timetables
spec:
  selector: { app: timetables }
  ports:
    - { name: http, port: 5080, targetPort: http }
    - { name: grpc, port: 5081, targetPort: grpc, appProtocol: kubernetes.io/h2c }
