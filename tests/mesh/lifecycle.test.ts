import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CustomAgent } from '@jarvis/core';
import { Mesh } from '@jarvis/mesh';
import { TestClock } from '@jarvis/testing';
import { describe, expect, test, vi } from 'vitest';
import { agent, deferred, startMesh, tempFolder, until } from '../support/mesh.ts';
import { answering, never, withCode } from './helpers.ts';

const newMesh = (options = {}) => new Mesh({ dataDir: tempFolder(), logLevel: 'silent', ...options });

function recorded(role, log, members = {}) {
  const hooks = ['setup', 'run', 'teardown'].map((hook) => [hook, async () => void log.push(`${hook} ${role}`)]);
  return agent(role, () => role, { ...Object.fromEntries(hooks), ...members });
}

test('agents are set up in order, run once all are ready, and are torn down in reverse', async () => {
  const log = [];
  {
    await using mesh = newMesh();
    for (const role of ['a', 'b']) mesh.add(recorded(role, log));
    await mesh.start();
    expect(mesh.started).toBe(true);
  }
  expect(log).toEqual(['setup a', 'setup b', 'run a', 'run b', 'teardown b', 'teardown a']);
});

test('a failing setup undoes the earlier ones, and the mesh can be started again', async () => {
  const log = [];
  const cause = new Error('no database');
  await using mesh = newMesh();
  const setup = vi.fn().mockRejectedValueOnce(cause);
  for (const each of [recorded('a', log), recorded('b', log, { setup, name: 'B' }), recorded('c', log)]) mesh.add(each);
  await expect(mesh.start()).rejects.toMatchObject({
    code: 'AGENT_SETUP_FAILED',
    cause,
    message: expect.stringMatching(/agent B.*no database/),
  });
  expect([log, mesh.started]).toEqual([['setup a', 'teardown a'], false]);
  await mesh.start();
  expect(await mesh.workflow([{ agent: 'c', task: 't' }])).toMatchObject([{ output: 'c' }]);
});

test('a failing teardown keeps no other agent from its own', async () => {
  const log = [];
  await (await startMesh([recorded('a', log), agent('b', undefined, { teardown: () => JSON.parse('') })])).stop();
  expect(log).toContain('teardown a');
});

test('starting twice is refused, stopping twice is harmless, and a stopped mesh starts again', async () => {
  const log = [];
  await using mesh = newMesh();
  const a = mesh.add(recorded('a', log));
  await mesh.stop();
  await expect(mesh.workflow([])).rejects.toMatchObject(withCode('MESH_NOT_STARTED'));
  await Promise.all([mesh.start(), expect(mesh.start()).rejects.toMatchObject(withCode('MESH_ALREADY_STARTED'))]);
  expect(() => mesh.add(agent('late'))).toThrow(/before start/);
  await Promise.all([mesh.stop(), mesh.stop(), mesh.start()]);
  expect([mesh.started, a.shutdownRequested, a.shutdownSignal.aborted]).toEqual([true, false, false]);
  expect(log).toEqual(['setup a', 'run a', 'teardown a', 'setup a', 'run a']);
});

test('a stop during the start waits for it', async () => {
  const log = [];
  const mesh = newMesh();
  mesh.add(recorded('a', log));
  await Promise.all([mesh.start(), mesh.stop()]);
  expect([log, mesh.started]).toEqual([['setup a', 'run a', 'teardown a'], false]);
});

// The test clock stands still, so a stop that waited for its own caller would never end.
describe('an agent can await stop()', () => {
  async function stop() {
    await this.mesh.stop();
    return 'asked';
  }

  test.each(['setup', 'run'])('in %s(), which ends runForever()', async (hook) => {
    const mesh = newMesh({ clock: new TestClock() });
    mesh.add(agent('a', undefined, { [hook]: stop, teardown: stop }));
    await mesh.runForever();
    expect(mesh.started).toBe(false);
  });

  test('in a step, whose result is kept', async () => {
    const mesh = await startMesh([agent('a', stop)], { clock: new TestClock() });
    expect(await mesh.workflow([{ agent: 'a', task: 't' }])).toMatchObject([{ output: 'asked' }]);
    await until(() => !mesh.started);
  });

  test('in a handler, whose answer arrives', async () => {
    const me = agent('me');
    const mesh = await startMesh([me, answering('a', stop)], { clock: new TestClock() });
    expect(await me.peers.request('a', {})).toBe('asked');
    await until(() => !mesh.started);
  });
});

test('what setup() left running, and a step of another mesh, wait for the whole stop', async () => {
  const go = deferred();
  let startedAfter: Promise<boolean>;
  function setup() {
    const { mesh } = this;
    startedAfter = go.promise.then(() => mesh.stop()).then(() => mesh.started);
  }
  await startMesh([agent('a', undefined, { setup })]);
  go.resolve();
  expect(await startedAfter).toBe(false);

  const inner = await startMesh();
  const outer = await startMesh([agent('a', () => inner.stop().then(() => inner.started))]);
  expect(await outer.workflow([{ agent: 'a', task: 't' }])).toMatchObject([{ output: false }]);
});

test('runForever() during a stop ends with that stop', async () => {
  const [reached, release] = [deferred(), deferred()];
  const teardown = () => {
    reached.resolve();
    return release.promise;
  };
  const mesh = await startMesh([agent('a', undefined, { teardown })]);
  void mesh.stop();
  await reached.promise;
  const forever = mesh.runForever();
  release.resolve();
  await forever;
  expect(mesh.started).toBe(false);
});

test('a loop is woken by shutdownSignal, and one that ignores it is left after the drain timeout', async () => {
  const clock = new TestClock();
  const ended = vi.fn();
  function run() {
    return sleep(86_400_000, undefined, { signal: this.shutdownSignal }).finally(ended);
  }
  const mesh = await startMesh([agent('a', undefined, { run }), agent('b', undefined, { run: never })], {
    clock,
    drainTimeoutMs: 500,
  });
  const stopped = mesh.stop();
  await clock.advance(499);
  expect([ended.mock.calls.length, mesh.started]).toEqual([1, true]);
  await clock.advance(1);
  await stopped;
});

test('services are there from setup() to teardown(), and the logger also after', async () => {
  const seen = [];
  async function look() {
    await this.store.set('k', 1);
    await this.blobStorage.save('b', 'x');
    seen.push([await this.mailbox.read(), this.peers.list().length, this.mesh.getAgent('a') === this]);
  }
  const a = agent('a', undefined, { setup: look, teardown: look });
  expect(() => a.peers).toThrow(/belongs in setup/);
  await (await startMesh([a, agent('b')])).stop();
  expect(seen).toEqual([
    [[], 1, true],
    [[], 0, true],
  ]);
  expect(() => a.mailbox).toThrow(/its mesh has stopped/);
  expect(() => a.logger.info('late')).not.toThrow();
});

test.each([
  (self) => self.peers.request('b', {}),
  (self) => self.ask('t'),
  (self) => self.mesh.workflow([{ agent: 'b', task: 't' }]),
])('setup() is told at once that it cannot wait for other agents (%#)', async (call) => {
  const a = agent('a', () => 1, { setup: () => call(a) });
  await expect(startMesh([a, agent('b', () => 1)])).rejects.toThrow(/cannot be used in setup\(\).*from run\(\)/);
});

test('add() takes a class with fields, and refuses what is no agent, a taken id and a busy instance', async () => {
  class Worker extends CustomAgent {
    role = 'worker';
    capabilities = ['work'];
  }
  const mesh = newMesh();
  const added = mesh.add(Worker, { agentId: 'w1', role: 'night' });
  expect(['w1', 'night', 'work', 'worker'].map((target) => mesh.getAgent(target))).toEqual([
    added,
    added,
    added,
    undefined,
  ]);
  for (const wrong of [class {}, {}, undefined, added])
    expect(() => mesh.add(wrong)).toThrow(expect.objectContaining(withCode('INVALID_AGENT')));
  await startMesh([added]);
  await expect(mesh.start()).rejects.toThrow(/running in another mesh/);
  expect(added.peers.myId).toBe('w1');
});

test('diagnostics describe the mesh', async () => {
  const dataDir = tempFolder();
  await using mesh = newMesh({ dataDir, mode: 'p2p' });
  for (const agentId of ['a1', 'a2']) mesh.add(agent('a', undefined, { agentId }));
  expect(mesh.getDiagnostics()).toMatchObject({ connectivityStatus: 'not_started', store: null });
  await mesh.start();
  expect(mesh.getDiagnostics()).toMatchObject({
    localNode: { mode: 'p2p', started: true, agentCount: 2, namespace: 'default' },
    localAgents: [{ agentId: 'a1', role: 'a', capabilities: ['aing'] }, { agentId: 'a2' }],
    connectivityStatus: 'local_only',
    capabilityMap: { aing: ['a1', 'a2'] },
    store: join(dataDir, 'jarvis.db'),
    activeRuns: 0,
  });
});

describe('the data folder', () => {
  test('hides itself from git, unless it was there before', async () => {
    const existing = tempFolder();
    for (const dataDir of [existing, join(existing, 'a/b')]) await startMesh([], { dataDir });
    expect(existsSync(join(existing, '.gitignore'))).toBe(false);
    expect(readFileSync(join(existing, 'a/b/.gitignore'), 'utf8')).toBe('*\n');
  });

  test('keeps the blobs of namespaces apart, unless a setting moves them', async () => {
    const [dataDir, storageBasePath] = [tempFolder(), tempFolder()];
    for (const options of [{}, { namespace: '../b' }, { storageBasePath }])
      await (await startMesh([], { dataDir, ...options })).blobStorage.save('f', '');
    const files = readdirSync(dataDir, { recursive: true }).filter((path) => path.endsWith('/f'));
    expect([files.sort(), readdirSync(storageBasePath)]).toEqual([
      ['blob_storage/f', 'namespaces/%2E.%2Fb/blob_storage/f'],
      ['f'],
    ]);
  });

  test('that cannot be made fails the start, unless the store is in memory', async () => {
    const dataDir = join(tempFolder(), 'a file');
    writeFileSync(dataDir, '');
    await expect(startMesh([], { dataDir })).rejects.toThrow(/Set JARVISCORE_DATA_DIR/);
    const mesh = await startMesh([agent('a', () => 1)], { dataDir, storeDurability: 'memory' });
    expect(await mesh.workflow([{ agent: 'a', task: 't' }])).toMatchObject([{ output: 1 }]);
  });
});
