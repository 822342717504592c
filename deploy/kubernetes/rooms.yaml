# scaling.yaml sets the number of replicas.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: rooms
spec:
  selector:
    matchLabels: { app: rooms }
  template:
    metadata:
      labels: { app: rooms }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: rooms
          image: examplatform/rooms
          envFrom:
            - configMapRef: { name: settings }
          env:
            - name: EXAMS_BROKER
              valueFrom: { secretKeyRef: { name: secrets, key: EXAMS_BROKER } }
            - name: EXAMS_SERVICE_KEY
              valueFrom: { secretKeyRef: { name: secrets, key: EXAMS_SERVICE_KEY } }
          ports:
            - { name: http, containerPort: 5080 }
            - { name: grpc, containerPort: 5081 }
          startupProbe: { httpGet: { path: /livez, port: http }, periodSeconds: 2, failureThreshold: 150 }
          livenessProbe: { httpGet: { path: /livez, port: http }, timeoutSeconds: 10, failureThreshold: 6 }
          readinessProbe: { httpGet: { path: /healthz, port: http }, timeoutSeconds: 5 }
          resources:
            requests: { cpu: 500m, memory: 256Mi }
            limits: { cpu: "2", memory: 2Gi }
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
  name: rooms
spec:
  selector: { app: rooms }
  ports:
    - { name: grpc, port: 5081, targetPort: grpc, appProtocol: kubernetes.io/h2c }
