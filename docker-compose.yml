# The platform as separate services. Run deploy/make-env first; docs/deployment.md has the rest.
# No secret has a default, and every port is published on loopback only.

x-settings: &settings
  EXAMS_AUTHORITY: ${EXAMS_AUTHORITY:?run deploy/make-env first}
  EXAMS_AUDIENCE: ${EXAMS_AUDIENCE:-}
  EXAMS_ROLES_CLAIM: ${EXAMS_ROLES_CLAIM:-}
  EXAMS_LOG_LEVEL: ${EXAMS_LOG_LEVEL:-}
  OTEL_EXPORTER_OTLP_ENDPOINT: http://dashboard:18889

x-bus-settings: &bus-settings
  <<: *settings
  EXAMS_BROKER: amqp://exams:${RABBITMQ_PASSWORD:?run deploy/make-env first}@rabbitmq:5672
  EXAMS_SERVICE_KEY: ${EXAMS_SERVICE_KEY:?run deploy/make-env first}
  EXAMS_INGESTION_URL: http://ingestion:5081

x-store-settings: &store-settings
  <<: *bus-settings
  EXAMS_DATABASE: Host=postgres;Database=exams;Username=exams;Password=${POSTGRES_PASSWORD:?run deploy/make-env first}

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 20s
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:5080/healthz"]
    interval: 10s
    timeout: 5s
    start_period: 60s

services:
  ingestion:
    <<: *service
    image: examplatform/ingestion:1.0.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: { SERVICE: Ingestion }
    environment:
      <<: *store-settings
      EXAMS_QUIET_SECONDS: ${EXAMS_QUIET_SECONDS:-}
    depends_on:
      postgres: { condition: service_healthy }
      rabbitmq: { condition: service_healthy }

  timetables:
    <<: *service
    image: examplatform/timetables:1.0.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: { SERVICE: Timetables }
    environment:
      <<: *store-settings
      EXAMS_ROOMS_URL: http://rooms:5081
      EXAMS_EVALUATION_URL: http://evaluation:5081
    ports:
      - "127.0.0.1:5080:5080" # JSON
      - "127.0.0.1:5081:5081" # gRPC
    depends_on:
      postgres: { condition: service_healthy }
      rabbitmq: { condition: service_healthy }

  scheduling:
    <<: *service
    image: examplatform/scheduling:1.0.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: { SERVICE: Scheduling }
    environment: *bus-settings
    depends_on:
      rabbitmq: { condition: service_healthy }

  rooms:
    <<: *service
    image: examplatform/rooms:1.0.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: { SERVICE: Rooms }
    environment: *bus-settings
    depends_on:
      rabbitmq: { condition: service_healthy }

  evaluation:
    <<: *service
    image: examplatform/evaluation:1.0.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: { SERVICE: Evaluation }
    environment: *bus-settings
    depends_on:
      rabbitmq: { condition: service_healthy }

  console:
    <<: *service
    image: examplatform/console:1.0.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args: { SERVICE: Console }
    environment:
      <<: *settings
      EXAMS_TIMETABLES_URL: http://timetables:5081
      EXAMS_CLIENT_ID: ${EXAMS_CLIENT_ID:-}
      EXAMS_CLIENT_SECRET: ${EXAMS_CLIENT_SECRET:-}
      EXAMS_SCOPES: ${EXAMS_SCOPES:-}
      EXAMS_PUBLIC_URL: ${EXAMS_PUBLIC_URL:-}
      EXAMS_TRACE_URL: ${EXAMS_TRACE_URL:-http://localhost:18888}
    ports:
      - "127.0.0.1:8080:5080"
    volumes:
      - console-keys:/var/lib/exams/console-keys
    depends_on:
      timetables: { condition: service_healthy }

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: exams
      POSTGRES_USER: exams
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-env first}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that runs during the first set-up listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=exams]
      interval: 5s
      start_period: 60s

  rabbitmq:
    image: rabbitmq:4.1-management
    restart: unless-stopped
    hostname: rabbitmq # RabbitMQ files its queues under this name, so it must outlive the container.
    environment:
      RABBITMQ_DEFAULT_USER: exams
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?run deploy/make-env first}
    ports:
      - "127.0.0.1:5672:5672" # for the student system's enrolment events
      - "127.0.0.1:15672:15672" # management pages
    volumes:
      - rabbitmq:/var/lib/rabbitmq
    healthcheck:
      # As root, a first check could create a cookie file that the server cannot read.
      test: [CMD, gosu, rabbitmq, rabbitmq-diagnostics, --quiet, check_port_connectivity]
      interval: 10s
      timeout: 10s
      start_period: 60s

  # Its image has no tool to run a health check with, and nothing waits for it.
  dashboard:
    image: mcr.microsoft.com/dotnet/aspire-dashboard:13
    restart: unless-stopped
    environment:
      DASHBOARD__FRONTEND__AUTHMODE: BrowserToken
      DASHBOARD__FRONTEND__BROWSERTOKEN: ${DASHBOARD_TOKEN:?run deploy/make-env first}
      ASPIRE_DASHBOARD_TELEMETRY_OPTOUT: "true"
    ports:
      - "127.0.0.1:18888:18888"

volumes:
  console-keys:
  postgres:
  rabbitmq:
