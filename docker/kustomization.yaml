# kubectl apply -k docker. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [kubernetes.yaml]
configMapGenerator:
  - name: jarvis-app
    files: [app/agents.js, app/workflow.yaml]
images:
  # Where you pushed the image of docker/Dockerfile.
  - name: jarviscore
    newName: jarviscore
    newTag: latest
