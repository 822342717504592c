# kubectl apply -k deploy/kubernetes, after the steps in docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: exams
resources:
  - ingestion.yaml
  - timetables.yaml
  - scheduling.yaml
  - rooms.yaml
  - evaluation.yaml
  - console.yaml
  - scaling.yaml
  - network.yaml

# Generated, so that a change here restarts the pods. An empty setting counts as unset.
configMapGenerator:
  - name: settings
    literals:
      - EXAMS_AUTHORITY= # your OpenID Connect issuer; no service starts without it
      - EXAMS_PUBLIC_URL= # the console's address, as browsers reach it
      - EXAMS_TRACE_URL=
      - OTEL_EXPORTER_OTLP_ENDPOINT=
      - EXAMS_INGESTION_URL=http://ingestion:5081
      - EXAMS_ROOMS_URL=http://rooms:5081
      - EXAMS_EVALUATION_URL=http://evaluation:5081
      - EXAMS_TIMETABLES_URL=http://timetables:5081

# Set each newName to where you pushed the image.
images:
  - { name: examplatform/ingestion, newName: registry.example/examplatform/ingestion, newTag: 1.0.0 }
  - { name: examplatform/timetables, newName: registry.example/examplatform/timetables, newTag: 1.0.0 }
  - { name: examplatform/scheduling, newName: registry.example/examplatform/scheduling, newTag: 1.0.0 }
  - { name: examplatform/rooms, newName: registry.example/examplatform/rooms, newTag: 1.0.0 }
  - { name: examplatform/evaluation, newName: registry.example/examplatform/evaluation, newTag: 1.0.0 }
  - { name: examplatform/console, newName: registry.example/examplatform/console, newTag: 1.0.0 }
