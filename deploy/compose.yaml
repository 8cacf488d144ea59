# PostgreSQL and three nodes, with a token and mutual TLS. The APIs are on 127.0.0.1:7480 to 7482.
#
#   export POSTGRES_PASSWORD=...
#   docker compose -f deploy/compose.yaml up -d --build
#   docker compose -f deploy/compose.yaml cp node1:/secrets/ca.pem .
#   docker compose -f deploy/compose.yaml cp node1:/secrets/token .
#   wavecluster status --url https://127.0.0.1:7480 --ca ca.pem --token-file token
name: wavecluster

x-settings: &settings
  WAVECLUSTER_BIND_HOST: 0.0.0.0
  WAVECLUSTER_HTTP: https://0.0.0.0:7480
  WAVECLUSTER_SEEDS: node1:7400,node2:7400,node3:7400
  WAVECLUSTER_DATABASE: Host=postgres;Database=wavecluster;Username=wavecluster
  WAVECLUSTER_CERTIFICATE: /secrets/node.pem
  WAVECLUSTER_CA: /secrets/ca.pem
  WAVECLUSTER_TOKEN_FILE: /secrets/token
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}

x-node: &node
  image: wavecluster
  pull_policy: never
  # A node that the cluster has downed exits, and must be started anew.
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres: {condition: service_healthy}
    certificates: {condition: service_completed_successfully}

services:
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: wavecluster
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=wavecluster]
      interval: 2s
      retries: 30

  # Only this service sees the authority's key. It gives each node its own certificate, the authority's, and the token.
  certificates:
    image: wavecluster
    build: {context: .., dockerfile: deploy/Dockerfile}
    user: root
    entrypoint: [sh, -ec]
    command:
      - |
        wavecluster certificates --hosts node1,node2,node3 --out /authority
        for node in node1 node2 node3; do
          install -o "$$APP_UID" -m 400 /authority/ca.pem /authority/token /nodes/$$node
          install -o "$$APP_UID" -m 400 /authority/node-$$node.pem /nodes/$$node/node.pem
        done
    volumes: ["secrets:/authority", "node1:/nodes/node1", "node2:/nodes/node2", "node3:/nodes/node3"]

  node1:
    <<: *node
    ports: ["127.0.0.1:7480:7480"]
    volumes: ["node1:/secrets:ro"]
    environment:
      <<: *settings
      WAVECLUSTER_HOST: node1

  node2:
    <<: *node
    ports: ["127.0.0.1:7481:7480"]
    volumes: ["node2:/secrets:ro"]
    environment:
      <<: *settings
      WAVECLUSTER_HOST: node2

  node3:
    <<: *node
    ports: ["127.0.0.1:7482:7480"]
    volumes: ["node3:/secrets:ro"]
    environment:
      <<: *settings
      WAVECLUSTER_HOST: node3

volumes:
  database:
  secrets:
  node1:
  node2:
  node3:
