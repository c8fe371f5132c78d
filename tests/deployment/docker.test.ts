import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolveSettings, settingGroups } from '@jarvis/core/internal';
import { describe, expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { BIN } from '../cli/helpers.ts';
import { startMesh, tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

const PASSWORD = '0123abcd';
const path = (name: string) => join(fileURLToPath(new URL('../../docker', import.meta.url)), name);
const read = (name: string) => readFileSync(path(name), 'utf8');
const withPassword = (text: string) =>
  text.replace(/\$\{REDIS_PASSWORD[^}]*\}|\$\((REDIS_PASSWORD|REDISCLI_AUTH)\)/g, PASSWORD);

const dockerfile = read('Dockerfile');
const compose = parse(withPassword(read('compose.yaml')));
const { redis, worker, grafana, 'redis-exporter': exporter } = compose.services;
const dashboard = JSON.parse(read('grafana/dashboard.json'));
const kustomization = parse(read('kustomization.yaml'));
const documents = parseAllDocuments(read('kubernetes.yaml'));
const objects = parseAllDocuments(withPassword(read('kubernetes.yaml'))).map((document) => document.toJS());
const ofKind = (kind: string) => objects.find((object) => object.kind === kind);
const [redisPod, workerPod] = ['StatefulSet', 'Deployment'].map((kind) => ofKind(kind).spec.template);
const [redisContainer, workerContainer] = [redisPod, workerPod].map((pod) => pod.spec.containers[0]);
const plainEnv = ({ env }) => Object.fromEntries(env.flatMap(({ name, value }) => (value ? [[name, value]] : [])));
const mountsOf = ({ volumes = [] }) => volumes.map((volume: string) => volume.split(':'));

describe.each([
  {
    name: 'compose',
    redisCommand: redis.command,
    redisHost: 'redis:6379',
    args: worker.command,
    env: worker.environment,
    graceMs: Number(/^(\d+)s$/.exec(worker.stop_grace_period)?.[1]) * 1000,
    shared: mountsOf(worker).find(([source]) => source in compose.volumes)[1],
  },
  {
    name: 'Kubernetes',
    redisCommand: redisContainer.args,
    redisHost: `${ofKind('Service').metadata.name}:${ofKind('Service').spec.ports[0].port}`,
    args: workerContainer.args,
    env: plainEnv(workerContainer),
    graceMs: workerPod.spec.terminationGracePeriodSeconds * 1000,
    shared: workerContainer.volumeMounts.find(({ name }) =>
      workerPod.spec.volumes.some((volume) => volume.name === name && volume.persistentVolumeClaim),
    ).mountPath,
  },
])('$name', ({ redisCommand, redisHost, args, env, graceMs, shared }) => {
  const all = { JARVISCORE_DATA_DIR: /JARVISCORE_DATA_DIR=(\S+)/.exec(dockerfile)?.[1], ...env };

  test('the workers have real settings, shared blobs, and time to drain', () => {
    const real = Object.values(settingGroups).flatMap((group) => Object.values(group).flatMap((each) => each.env));
    expect(Object.keys(all).filter((name) => !real.includes(name))).toEqual([]);
    const settings = resolveSettings({}, all);
    expect(settings.redisUrl).toBe(`redis://:${PASSWORD}@${redisHost}`);
    expect(settings.storageBasePath ?? settings.dataDir).toBe(shared);
    expect(graceMs).toBeGreaterThan(2 * settings.drainTimeoutMs);
  });

  test.skipIf(!hasRedis)('its Redis and its worker run the workflow, with no warning', async () => {
    expect(redisCommand[0]).toBe('redis-server');
    const server = await startRedis(redisCommand.slice(1));
    const info = (login: object) =>
      execFileSync('redis-cli', ['-p', String(server.port), 'info'], { env: { ...process.env, ...login } }).toString();
    expect(info({})).toContain('NOAUTH');
    expect(info({ REDISCLI_AUTH: PASSWORD })).toMatch(/maxmemory_policy:noeviction.*aof_enabled:1/s);

    const here = {
      REDIS_URL: env.REDIS_URL.replace(redisHost, `127.0.0.1:${server.port}`),
      JARVISCORE_DATA_DIR: tempFolder(),
      STORAGE_BASE_PATH: tempFolder(),
    };
    const jarvis = (given: string[]) => startProcess(BIN, given, { cwd: path('app'), env: { ...env, ...here } });
    const node = jarvis(args);
    await node.prints('The worker is ready.');
    const run = await jarvis(['run', 'workflow.yaml']).ended;
    expect(run).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('4 different words.') });
    expect(node.output.stderr).toBe('');
    node.child.kill('SIGTERM');
    expect(await node.ended).toMatchObject({ code: 0 });
  });
});

test('the image runs jarvis as a user who is not root, in the folder where the agents are mounted', () => {
  const last = (instruction: string) => [...dockerfile.matchAll(new RegExp(`^${instruction} (.*)`, 'gm'))].at(-1)?.[1];
  expect([last('USER'), last('ENTRYPOINT')]).toEqual(['node', '["jarvis"]']);
  expect(worker.user).toBeUndefined();
  expect(workerPod.spec.securityContext).toMatchObject({ runAsNonRoot: true, runAsUser: 1000 });
  expect(mountsOf(worker)).toContainEqual(['./app', last('WORKDIR'), 'ro']);
  expect(workerContainer.volumeMounts).toContainEqual({ name: 'app', mountPath: last('WORKDIR'), readOnly: true });
  expect(existsSync(path(join(worker.build.context, worker.build.dockerfile)))).toBe(true);
});

test('what the services mount, wait for and call is there, and they publish ports only on loopback', () => {
  for (const service of Object.values(compose.services)) {
    for (const [source] of mountsOf(service)) {
      expect(source.startsWith('./') ? existsSync(path(source)) : source in compose.volumes, source).toBe(true);
    }
    for (const name of Object.keys(service.depends_on ?? {})) expect(compose.services[name].healthcheck).toBeDefined();
    for (const port of service.ports ?? []) expect(port).toMatch(/^127\.0\.0\.1:/);
  }
  const [source] = parse(read('grafana/datasources.yaml')).datasources;
  const [target] = parse(read('prometheus.yaml')).scrape_configs[0].static_configs[0].targets;
  const called = [source.url, `http://${target}`, exporter.environment.REDIS_ADDR];
  expect(called.map((url) => compose.services[new URL(url).hostname]?.image.split(':')[0])).toEqual([
    'prom/prometheus',
    'oliver006/redis_exporter',
    'redis',
  ]);
  expect([exporter.environment.REDIS_PASSWORD, redis.environment.REDISCLI_AUTH]).toEqual([PASSWORD, PASSWORD]);
  expect(new Set(dashboard.panels.map(({ datasource }) => datasource.uid))).toEqual(new Set([source.uid]));
  const [, mounted] = mountsOf(grafana).find(([file]) => file.endsWith('dashboard.json'));
  expect(parse(read('grafana/dashboards.yaml')).providers[0].options.path).toBe(dirname(mounted));
});

test("the Kubernetes objects' references agree", () => {
  expect(documents.flatMap(({ errors }) => errors)).toEqual([]);
  expect(ofKind('Service').spec.selector).toEqual(redisPod.metadata.labels);
  expect(ofKind('StatefulSet').spec.serviceName).toBe(ofKind('Service').metadata.name);
  for (const { spec } of [ofKind('StatefulSet'), ofKind('Deployment')]) {
    expect(spec.selector.matchLabels).toEqual(spec.template.metadata.labels);
    const { volumes = spec.volumeClaimTemplates.map(({ metadata }) => metadata), containers } = spec.template.spec;
    expect(containers[0].volumeMounts.map(({ name }) => name)).toEqual(volumes.map(({ name }) => name));
  }
  // `$(NAME)` is filled in only from a variable above it.
  const secret = { secretKeyRef: { name: 'jarvis', key: 'redis-password' } };
  expect(redisContainer.env[0]).toEqual({ name: 'REDISCLI_AUTH', valueFrom: secret });
  expect(workerContainer.env[0]).toEqual({ name: 'REDIS_PASSWORD', valueFrom: secret });

  const [app] = kustomization.configMapGenerator;
  const claim = ofKind('PersistentVolumeClaim');
  expect(claim.spec.accessModes).toEqual(['ReadWriteMany']);
  expect(workerPod.spec.volumes).toMatchObject([
    { configMap: { name: app.name } },
    { persistentVolumeClaim: { claimName: claim.metadata.name } },
    { emptyDir: {} },
  ]);
  expect([...app.files, ...kustomization.resources].filter((file) => !existsSync(path(file)))).toEqual([]);
  expect(app.files.map((file) => basename(file))).toContain(workerContainer.args.at(-1));
  expect(kustomization.images[0].name).toBe(workerContainer.image);
});

test.skipIf(!hasRedis)("the exporter's patterns and the dashboard find the queue in which a step waits", async () => {
  const server = await startRedis();
  const mesh = await startMesh([], { redisUrl: server.url, drainTimeoutMs: 1 });
  mesh.workflow([{ agent: 'counter', task: 'Count' }]).catch(() => {});
  const client = server.client();
  const patterns = exporter.environment.REDIS_EXPORTER_CHECK_KEYS.split(',').map((each) => each.replace('db0=', ''));
  const key = await until(async () => (await client.keys(patterns[0]))[0]);

  expect(await client.llen(key)).toBe(1);
  const [, labels] = /"key", "(.*)"\)$/.exec(dashboard.panels[0].targets[0].expr);
  expect(new RegExp(`^${labels}$`).exec(key)?.slice(1)).toEqual(['default', 'counter']);
});
