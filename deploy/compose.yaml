# Hyplan with its own Kafka and PostgreSQL, at http://127.0.0.1:8080. See docs/services.md.
name: hyplan

x-hardened: &hardened
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *hardened
  environment:
    HYPLAN_TOKEN: ${HYPLAN_TOKEN:?Set it in deploy/.env}
    HYPLAN_PUBLIC_URL: http://127.0.0.1:8080
    HYPLAN_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    HYPLAN_DB_URL: jdbc:postgresql://postgres:5432/hyplan
    HYPLAN_DB_USER: hyplan
    HYPLAN_DB_PASSWORD: ${HYPLAN_DB_PASSWORD:?Set it in deploy/.env}
  # Native libraries are unpacked here and must be allowed to run.
  tmpfs: ["/tmp:exec,mode=1777"]
  init: true
  stop_grace_period: 45s
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_started}

services:
  network-builder:
    <<: *service
    image: hyplan/network-builder:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: network-builder}
    pull_policy: build
    mem_limit: 3g

  optimizer-service:
    <<: *service
    image: hyplan/optimizer-service:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: optimizer-service}
    pull_policy: build
    mem_limit: 8g

  results-service:
    <<: *service
    image: hyplan/results-service:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: results-service}
    pull_policy: build
    mem_limit: 3g

  gateway:
    <<: *hardened
    image: nginxinc/nginx-unprivileged:1.28-alpine
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["../k8s/base/gateway.conf:/etc/nginx/conf.d/default.conf:ro"]
    tmpfs: ["/tmp:mode=1777"]
    # It looks up the services' addresses once, so it restarts with them.
    depends_on:
      network-builder: {condition: service_started, restart: true}
      optimizer-service: {condition: service_started, restart: true}
      results-service: {condition: service_started, restart: true}

  kafka:
    <<: *hardened
    image: apache/kafka:4.1.2
    entrypoint: [sh, /config/start-kafka.sh]
    # For producers on this machine.
    ports: ["127.0.0.1:9094:9094"]
    volumes:
      - ../k8s/overlays/trial/kafka:/config:ro
      - kafka:/var/lib/kafka/data
    tmpfs: ["/tmp:exec,mode=1777"]
    mem_limit: 1g
    stop_grace_period: 45s

  postgres:
    <<: *hardened
    image: postgres:17
    user: "999:999"
    environment:
      POSTGRES_USER: hyplan
      POSTGRES_PASSWORD: ${HYPLAN_DB_PASSWORD:?Set it in deploy/.env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    tmpfs: ["/tmp:mode=1777", "/var/run/postgresql:mode=1777"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=hyplan]
      interval: 5s
      retries: 24

volumes:
  kafka: {}
  postgres: {}
