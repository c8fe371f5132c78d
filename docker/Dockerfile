# From the repository's root: docker build -f docker/Dockerfile -t jarviscore .
# See docs/deployment.md.

FROM node:24-slim AS pack
WORKDIR /source
COPY . .
RUN npm pack && mv jarviscore-*.tgz /jarviscore.tgz

FROM node:24-slim
# The project is mounted below /app, so that its `import 'jarviscore'` finds this copy.
WORKDIR /app
RUN --mount=from=pack,source=/jarviscore.tgz,target=/tmp/jarviscore.tgz \
    npm install --ignore-scripts --no-audit --no-fund /tmp/jarviscore.tgz \
    && npm cache clean --force \
    && install -d -o node -g node /data /app/project

ENV JARVISCORE_DATA_DIR=/data PATH=/app/node_modules/.bin:$PATH
VOLUME /data
WORKDIR /app/project
USER node
ENTRYPOINT ["jarvis"]
CMD ["--help"]
