# KEDA sizes each kind of worker by its queue. It asks RabbitMQ's management API, which unlike AMQP also counts the jobs that
# are being worked on. One replica always stays: Rooms and Evaluation also answer calls, and a repair should not wait for a pod.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: broker
spec:
  secretTargetRef:
    - { parameter: host, name: secrets, key: RABBITMQ_MANAGEMENT_URL }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: scheduling
spec:
  scaleTargetRef: { name: scheduling }
  minReplicaCount: 1
  maxReplicaCount: 16
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # A long solve leaves the queue before it ends. Keep this above your longest, or one may be stopped and run again.
        scaleDown: { stabilizationWindowSeconds: 1800 }
  triggers:
    - type: rabbitmq
      metadata: { protocol: http, mode: QueueLength, value: "1", queueName: exams.scheduling.schedule-slots }
      authenticationRef: { name: broker }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: rooms
spec:
  scaleTargetRef: { name: rooms }
  minReplicaCount: 1
  maxReplicaCount: 4
  triggers:
    - type: rabbitmq
      metadata: { protocol: http, mode: QueueLength, value: "2", queueName: exams.rooms.slots-scheduled }
      authenticationRef: { name: broker }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: evaluation
spec:
  scaleTargetRef: { name: evaluation }
  minReplicaCount: 1
  maxReplicaCount: 4
  triggers:
    - type: rabbitmq
      metadata: { protocol: http, mode: QueueLength, value: "4", queueName: exams.evaluation.rooms-allocated }
      authenticationRef: { name: broker }
