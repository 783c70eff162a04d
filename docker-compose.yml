# Tracesheet on PostgreSQL. docs/operations.md says how to start it and how to back it up.
services:
  app:
    build: .
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    ports:
      # This machine only: a TLS proxy goes in front.
      - "127.0.0.1:8080:8080"
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/tracesheet
      SPRING_DATASOURCE_USERNAME: tracesheet
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD to a long random text, for instance in .env}
      TRACESHEET_URL: ${TRACESHEET_URL:-}
      TRACESHEET_ADMIN_TOKEN: ${TRACESHEET_ADMIN_TOKEN:-}
      TRACESHEET_METRICS_TOKEN: ${TRACESHEET_METRICS_TOKEN:-}
      # A proxy on this machine arrives from the address of Docker's bridge.
      SERVER_TOMCAT_REMOTEIP_INTERNALPROXIES: 172.16.0.0/12, 192.168.0.0/16
    volumes:
      - backups:/data
      - ./exercises:/exercises:ro
    mem_limit: 1g
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    healthcheck:
      test: ["CMD", "curl", "--fail", "--silent", "http://127.0.0.1:8080/actuator/health"]
      interval: 15s
      timeout: 15s
      start_period: 60s

  database:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_DB: tracesheet
      POSTGRES_USER: tracesheet
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD to a long random text, for instance in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # By TCP, since the server that sets up a new volume listens on its socket only.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=tracesheet"]
      interval: 5s
      timeout: 5s
      retries: 12

volumes:
  backups:
  database:
