# One service's image. From the root of the repository:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=Timetables -t examplatform/timetables:1.0.0 .

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1
WORKDIR /source
COPY . .
ARG SERVICE
# The launcher gets the same name in every image, so that it can be the entry point with no shell in front of it.
RUN dotnet publish "services/${SERVICE:?name a folder of services/}" --use-current-runtime --output /app -p:RunAnalyzers=false \
    && mv "/app/ExamPlatform.${SERVICE}" /app/service

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# curl is for the health check, and tzdata for the timetables' time zones.
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends curl tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner=1654 --group=1654 --mode=700 /var/lib/exams/console-keys
COPY --from=build /app /app
WORKDIR /app

# The base image's "app" user, by number so that Kubernetes can tell that it is not root.
USER 1654:1654
ENV EXAMS_ADDRESS=0.0.0.0 \
    EXAMS_HTTP_PORT=5080 \
    EXAMS_GRPC_PORT=5081 \
    EXAMS_CONSOLE_KEYS=/var/lib/exams/console-keys \
    ASPNETCORE_HTTP_PORTS="" \
    HOME=/tmp
EXPOSE 5080 5081
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["curl", "--fail", "--silent", "http://127.0.0.1:5080/healthz"]
ENTRYPOINT ["/app/service"]
