# Redis and two workers. It needs the secret `jarvis`, and the ConfigMap that kustomization.yaml makes.
apiVersion: v1
kind: Service
metadata:
  name: jarvis-redis
spec:
  selector: { app: jarvis-redis }
  ports:
    - { name: redis, port: 6379 }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: jarvis-redis
spec:
  serviceName: jarvis-redis
  replicas: 1
  selector:
    matchLabels: { app: jarvis-redis }
  template:
    metadata:
      labels: { app: jarvis-redis }
    spec:
      automountServiceAccountToken: false
      securityContext: { runAsNonRoot: true, runAsUser: 999, runAsGroup: 1000, fsGroup: 1000 }
      containers:
        - name: redis
          image: redis:7.4-alpine
          args:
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
            - $(REDISCLI_AUTH)
          env:
            - name: REDISCLI_AUTH
              valueFrom:
                secretKeyRef: { name: jarvis, key: redis-password }
          ports:
            - containerPort: 6379
          readinessProbe:
            exec:
              command: [sh, -c, redis-cli ping | grep -q PONG]
            periodSeconds: 2
          resources:
            # Twice maxmemory: Redis forks to rewrite its log.
            requests: { cpu: 500m, memory: 2Gi }
            limits: { memory: 2Gi }
          volumeMounts:
            - { name: redis, mountPath: /data }
  volumeClaimTemplates:
    - metadata:
        name: redis
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 10Gi }
---
# Blobs are not in Redis, so all workers share a volume. With STORAGE_BACKEND=azure they need none.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: jarvis-blobs
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: { storage: 10Gi }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: jarvis-worker
spec:
  replicas: 2
  selector:
    matchLabels: { app: jarvis-worker }
  template:
    metadata:
      labels: { app: jarvis-worker }
    spec:
      automountServiceAccountToken: false
      securityContext: { runAsNonRoot: true, runAsUser: 1000, runAsGroup: 1000, fsGroup: 1000 }
      # Steps get the drain timeout, and then the agents' loops get it again.
      terminationGracePeriodSeconds: 75
      containers:
        - name: worker
          image: jarviscore
          imagePullPolicy: IfNotPresent
          args: [worker, --agents, agents.js]
          env:
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef: { name: jarvis, key: redis-password }
            - { name: REDIS_URL, value: "redis://:$(REDIS_PASSWORD)@jarvis-redis:6379" }
            - { name: JARVISCORE_DRAIN_TIMEOUT, value: "30" }
            - { name: STORAGE_BASE_PATH, value: /blobs }
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 1Gi }
          volumeMounts:
            - { name: app, mountPath: /app/project, readOnly: true }
            - { name: blobs, mountPath: /blobs }
            - { name: data, mountPath: /data }
      volumes:
        - { name: app, configMap: { name: jarvis-app } }
        - { name: blobs, persistentVolumeClaim: { claimName: jarvis-blobs } }
        - { name: data, emptyDir: {} }
