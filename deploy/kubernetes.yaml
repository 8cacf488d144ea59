# Three nodes that coordinate and work, and any number that only work. PostgreSQL is not included.
# Push the image of deploy/Dockerfile to your registry, name it below, and make the secret:
#
#   wavecluster certificates --hosts wavecluster --out secrets
#   kubectl create secret generic wavecluster --from-file=secrets/ca.pem --from-file=secrets/token \
#     --from-file=node.pem=secrets/node-wavecluster.pem --from-literal=database='Host=...;Database=...;Username=...;Password=...'
#   kubectl apply -f deploy/kubernetes.yaml
#
# Clients in the same namespace use https://wavecluster:7480.
apiVersion: v1
kind: ConfigMap
metadata:
  name: wavecluster
data:
  WAVECLUSTER_BIND_HOST: 0.0.0.0
  WAVECLUSTER_HTTP: https://0.0.0.0:7480
  WAVECLUSTER_SEEDS: wavecluster-0.wavecluster-nodes:7400,wavecluster-1.wavecluster-nodes:7400,wavecluster-2.wavecluster-nodes:7400
  WAVECLUSTER_CERTIFICATE: /secrets/node.pem
  WAVECLUSTER_CA: /secrets/ca.pem
  WAVECLUSTER_TOKEN_FILE: /secrets/token
  WAVECLUSTER_LOG_FORMAT: json
---
apiVersion: v1
kind: Service
metadata:
  name: wavecluster
spec:
  selector: {app: wavecluster, role: coordinator}
  ports:
    - {name: api, port: 7480}
---
# Gives the seeds their names. They must find each other before any of them is ready.
apiVersion: v1
kind: Service
metadata:
  name: wavecluster-nodes
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app: wavecluster, role: coordinator}
  ports:
    - {name: cluster, port: 7400}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: wavecluster
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: wavecluster, role: coordinator}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: wavecluster
spec:
  serviceName: wavecluster-nodes
  replicas: 3
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app: wavecluster, role: coordinator}
  template:
    metadata:
      labels: {app: wavecluster, role: coordinator}
    spec:
      # Otherwise Kubernetes sets WAVECLUSTER_PORT, after the service.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 30
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app: wavecluster, role: coordinator}
      containers:
        - name: node
          image: wavecluster:0.1.0
          args: [node, --host, $(POD).wavecluster-nodes, --slots, "2"]
          envFrom:
            - configMapRef: {name: wavecluster}
          env:
            - name: POD
              valueFrom: {fieldRef: {fieldPath: metadata.name}}
            - name: WAVECLUSTER_DATABASE
              valueFrom: {secretKeyRef: {name: wavecluster, key: database}}
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {memory: 4Gi}
          startupProbe:
            httpGet: {path: /health/live, port: 7480, scheme: HTTPS}
            periodSeconds: 3
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /health/live, port: 7480, scheme: HTTPS}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: 7480, scheme: HTTPS}
            timeoutSeconds: 5
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: secrets, mountPath: /secrets, readOnly: true}
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: secrets, secret: {secretName: wavecluster}}
        - {name: scratch, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: wavecluster-workers
spec:
  replicas: 2
  selector:
    matchLabels: {app: wavecluster, role: worker}
  template:
    metadata:
      labels: {app: wavecluster, role: worker}
    spec:
      # Otherwise Kubernetes sets WAVECLUSTER_PORT, after the service.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 30
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: node
          image: wavecluster:0.1.0
          args: [node, --host, $(POD), --roles, worker, --slots, "4"]
          envFrom:
            - configMapRef: {name: wavecluster}
          env:
            - name: POD
              valueFrom: {fieldRef: {fieldPath: status.podIP}}
            - name: WAVECLUSTER_DATABASE
              valueFrom: {secretKeyRef: {name: wavecluster, key: database}}
          resources:
            requests: {cpu: "4", memory: 2Gi}
            limits: {memory: 4Gi}
          startupProbe:
            httpGet: {path: /health/live, port: 7480, scheme: HTTPS}
            periodSeconds: 3
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /health/live, port: 7480, scheme: HTTPS}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: 7480, scheme: HTTPS}
            timeoutSeconds: 5
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: secrets, mountPath: /secrets, readOnly: true}
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: secrets, secret: {secretName: wavecluster}}
        - {name: scratch, emptyDir: {}}
