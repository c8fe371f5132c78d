# Redis, two workers and their monitoring. See docs/deployment.md.
name: jarviscore

services:
  redis:
    image: redis:7.4-alpine
    command:
      - redis-server
      - --appendonly
      - "yes"
      - --appendfsync
      - always
      - --maxmemory
      - 1gb
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?Set it to letters and digits, such as the output of openssl rand -hex 24}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 2s
      retries: 60
    restart: unless-stopped

  worker:
    image: jarviscore
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: [worker, --agents, agents.js]
    environment:
      REDIS_URL: redis://:${REDIS_PASSWORD}@redis:6379
      JARVISCORE_DRAIN_TIMEOUT: "30"
    volumes:
      - ./app:/app/project:ro
      # Blobs are not in Redis, so all workers share the data folder.
      - data:/data
    depends_on:
      redis:
        condition: service_healthy
    deploy:
      replicas: 2
    init: true
    # Steps get the drain timeout, and then the agents' loops get it again.
    stop_grace_period: 75s
    restart: unless-stopped

  redis-exporter:
    image: oliver006/redis_exporter:v1.67.0
    environment:
      REDIS_ADDR: redis://redis:6379
      REDIS_PASSWORD: ${REDIS_PASSWORD}
      REDIS_EXPORTER_CHECK_KEYS: db0=jarvis:*:queue:*:wait,db0=jarvis:*:queue:*:active
    depends_on:
      redis:
        condition: service_healthy
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v3.5.0
    volumes:
      - ./prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - prometheus:/prometheus
    ports:
      - 127.0.0.1:9090:9090
    restart: unless-stopped

  grafana:
    image: grafana/grafana:11.6.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?Set it to the password for the user admin}
    volumes:
      - ./grafana/datasources.yaml:/etc/grafana/provisioning/datasources/jarviscore.yaml:ro
      - ./grafana/dashboards.yaml:/etc/grafana/provisioning/dashboards/jarviscore.yaml:ro
      - ./grafana/dashboard.json:/etc/grafana/dashboards/jarviscore.json:ro
      - grafana:/var/lib/grafana
    ports:
      - 127.0.0.1:3000:3000
    restart: unless-stopped

volumes:
  redis:
  data:
  prometheus:
  grafana:
