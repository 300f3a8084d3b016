# See docs/operation.md. DB_PASSWORD and any further setting come from a file .env beside this one.
services:
  harvester:
    build: .
    restart: unless-stopped
    stop_grace_period: 1m
    depends_on:
      database:
        condition: service_healthy
    ports: ["127.0.0.1:8080:8080"]
    env_file:
      - path: .env
        required: false
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/harvester
      SPRING_DATASOURCE_USERNAME: harvester
      SPRING_DATASOURCE_PASSWORD: ${DB_PASSWORD:?set DB_PASSWORD}
      SPRING_MAIL_HOST: ${MAIL_HOST:-}
      SPRING_MAIL_PORT: ${MAIL_PORT:-1025}
      HARVESTER_BASEURL: ${BASE_URL:-http://localhost:8080}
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

  # For trials, with MAIL_HOST=mail. What it catches counts as sent.
  mail:
    image: axllent/mailpit
    restart: unless-stopped
    ports: ["127.0.0.1:8025:8025"]

volumes:
  data:
  database:
