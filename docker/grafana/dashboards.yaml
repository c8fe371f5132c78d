apiVersion: 1
providers:
  - name: JarvisCore
    type: file
    options:
      path: /etc/grafana/dashboards
