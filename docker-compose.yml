# See docs/operation.md. DB_PASSWORD and any further setting come from a file .env beside this one.
services:
  harvester:
    build: .
    restart: unless-stopped
    stop_grace_period: 1m
    depends_on:
      database:
        condition: service_healthy
    ports: ["127.0.0.1:8080:${SERVER_PORT:-8080}"]
    env_file:
      - path: .env
        required: false
    # What stands here outranks env_file, so each line takes its own name from .env first.
    environment:
      SPRING_DATASOURCE_URL: ${SPRING_DATASOURCE_URL:-jdbc:postgresql://database/harvester}
      SPRING_DATASOURCE_USERNAME: ${SPRING_DATASOURCE_USERNAME:-harvester}
      SPRING_DATASOURCE_PASSWORD: ${SPRING_DATASOURCE_PASSWORD:-${DB_PASSWORD:?set DB_PASSWORD}}
      SPRING_MAIL_HOST: ${SPRING_MAIL_HOST:-${MAIL_HOST:-}}
      SPRING_MAIL_PORT: ${SPRING_MAIL_PORT:-${MAIL_PORT:-25}}
      HARVESTER_BASEURL: ${HARVESTER_BASEURL:-${HARVESTER_BASE_URL:-${BASE_URL:-http://localhost:8080}}}
    volumes: ["data:/data"]

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: harvester
      POSTGRES_PASSWORD: ${DB_PASSWORD:?set DB_PASSWORD}
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "localhost", "-U", "harvester"]
      interval: 5s
      retries: 20
    volumes: ["database:/var/lib/postgresql/data"]

  # For trials, with COMPOSE_PROFILES=mailpit and SPRING_MAIL_HOST=mail. What it catches counts as sent.
  mail:
    image: axllent/mailpit:v1.30.1
    profiles: [mailpit]
    environment:
      MP_SMTP_BIND_ADDR: 0.0.0.0:${SPRING_MAIL_PORT:-${MAIL_PORT:-25}}
    restart: unless-stopped
    ports: ["127.0.0.1:8025:8025"]

volumes:
  data:
  database:
