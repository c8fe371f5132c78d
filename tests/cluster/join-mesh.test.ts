import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { agent, deferred, startMesh, tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { freePort, hasRedis, startRedis } from '../support/redis.ts';

const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}.ts`, import.meta.url));
const local = () => ({ dataDir: tempFolder(), logLevel: 'silent' as const });
const rolesSeenBy = ({ peers }) => peers.listPeers().map(({ role }) => role);

function lone(role: string, members = {}) {
  const made = agent(role, () => `${role} did it`, members);
  onTestFinished(() => made.leaveMesh());
  return made;
}

function setEnv(variables: Record<string, string>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

async function startSeed() {
  const host = agent('host', () => 'hosted');
  const mesh = await startMesh([host], { bindPort: 0 });
  return { host, mesh, address: mesh.getDiagnostics().localNode.bindAddress as string };
}

test('agents join through a seed on their own host, see the others at once, work, leave and come back', async () => {
  const { host, mesh, address } = await startSeed();
  const calls: string[] = [];
  const first = lone('first', { setup: () => calls.push('setup'), teardown: () => calls.push('teardown') });
  const second = lone('second');

  await first.joinMesh({ ...local(), seedNodes: ` ${address}, ` });
  expect(rolesSeenBy(first)).toEqual(['host']);
  expect(first.mesh.getDiagnostics().localNode.bindAddress).not.toMatch(/:7946$/);
  await until(() => rolesSeenBy(host).includes('first'));
  await second.joinMesh({ ...local(), seedNodes: [address] });
  expect(rolesSeenBy(second).sort()).toEqual(['first', 'host']);
  expect(await second.peers.request('first', {})).toMatchObject({ output: 'first did it' });
  expect(await mesh.workflow([{ agent: 'second', task: 'Go' }])).toMatchObject([{ output: 'second did it' }]);

  await first.leaveMesh();
  await first.leaveMesh();
  expect(calls).toEqual(['setup', 'teardown']);
  await until(() => !rolesSeenBy(host).includes('first'));
  await first.joinMesh({ ...local(), seedNodes: address });
  await until(() => rolesSeenBy(host).includes('first'));
});

test.each(['option', 'variable'])('an endpoint beside seeds, as an %s, gives the port to listen on', async (form) => {
  const { address } = await startSeed();
  const endpoint = `127.0.0.1:${await freePort()}`;
  const joiner = lone('joiner');
  if (form === 'variable') setEnv({ JARVISCORE_MESH_ENDPOINT: endpoint });
  await joiner.joinMesh({
    ...local(),
    seedNodes: address,
    advertiseEndpoint: form === 'option' ? endpoint : undefined,
  });
  expect(joiner.mesh.getDiagnostics().localNode.bindAddress).toBe(endpoint);
});

test.each(['JARVISCORE_SEED_NODES', 'JARVISCORE_MESH_ENDPOINT'])(
  'a process joins the node in %s, serves, and leaves at SIGTERM',
  async (variable) => {
    const { host, address } = await startSeed();
    const node = startProcess(fixture('standalone-agent'), [], { cwd: tempFolder(), env: { [variable]: address } });
    await node.prints('joined');
    await until(() => rolesSeenBy(host).includes('echo'));
    expect(await host.peers.request('echo', { n: 1 })).toEqual({ echoed: { n: 1 } });

    node.child.kill('SIGTERM');
    expect(await node.ended).toMatchObject({ code: 0, stdout: 'joined host\ntorn down\nleft\n' });
    await until(() => rolesSeenBy(host).length === 0);
  },
);

test.skipIf(!hasRedis)('with Redis it needs no seed, opens no port, and does not call the endpoint', async () => {
  const { url: redisUrl } = await startRedis();
  await startMesh([agent('host')], { redisUrl });
  setEnv({ JARVISCORE_MESH_ENDPOINT: `127.0.0.1:${await freePort()}` });
  const joiner = lone('joiner');
  await joiner.joinMesh({ ...local(), redisUrl });
  expect(rolesSeenBy(joiner)).toEqual(['host']);
  expect(joiner.mesh.getDiagnostics().localNode.bindAddress).toBeUndefined();
});

describe('serving, with no mesh to join', () => {
  const alone = (members = {}) => {
    setEnv({ JARVISCORE_DATA_DIR: tempFolder(), LOG_LEVEL: 'silent' });
    return lone('solo', { teardown: vi.fn(), ...members });
  };

  test.each(['requestShutdown', 'leaveMesh'])('serveForever() outlasts run(), and ends at %s()', async (end) => {
    const ran = deferred();
    const solo = alone({ run: async () => ran.resolve() });
    const serving = solo.serveForever();
    await ran.promise;
    expect(await solo.ask('Still there?')).toMatchObject({ output: 'solo did it' });
    await solo[end]();
    await serving;
    expect(solo.teardown).toHaveBeenCalledOnce();
  });

  test('runStandalone() calls run() once, and leaves when it returns', async () => {
    const solo = alone({ run: vi.fn(async () => {}) });
    await solo.runStandalone();
    expect(solo.run).toHaveBeenCalledOnce();
    expect(solo.teardown).toHaveBeenCalledOnce();
  });

  test.each(['runStandalone', 'serveForever'])('%s() leaves, and rejects, if run() throws', async (serve) => {
    const solo = alone({ run: () => Promise.reject(new Error('Out of tea')) });
    await expect(solo[serve]()).rejects.toThrow('Out of tea');
    expect(solo.teardown).toHaveBeenCalledOnce();
  });

  test('a setup() that fails is reported, and the agent can try again', async () => {
    const solo = alone({ setup: vi.fn().mockRejectedValueOnce(new Error('Not yet')), run: async () => {} });
    await expect(solo.runStandalone()).rejects.toMatchObject({ code: 'AGENT_SETUP_FAILED' });
    await solo.runStandalone();
    expect(solo.teardown).toHaveBeenCalledOnce();
  });
});

test('misuse is refused with the remedy', async () => {
  const joiner = lone('joiner');
  await expect(joiner.joinMesh(local())).rejects.toThrow(/no mesh to join.*JARVISCORE_SEED_NODES or REDIS_URL/);
  await expect(joiner.joinMesh({ bindPort: 0, p2pEnabled: false })).rejects.toThrow('P2P_ENABLED is false');
  await expect(joiner.joinMesh({ seedNode: 'x' })).rejects.toThrow('Did you mean "seedNodes"?');
  await expect(joiner.joinMesh('127.0.0.1:1')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  await joiner.joinMesh({ ...local(), bindPort: 0 });
  await expect(joiner.joinMesh({ bindPort: 0 })).rejects.toThrow('Call leaveMesh() first');

  const added = agent('added');
  await startMesh([added]);
  for (const call of [added.joinMesh({ bindPort: 0 }), added.leaveMesh(), added.serveForever()]) {
    await expect(call).rejects.toThrow("Use that mesh's runForever() and stop()");
  }
  expect(added.mesh.started).toBe(true);
});

test('without @jarvis/mesh, the error says what to import', async () => {
  const { stdout } = await startProcess(fixture('core-alone')).ended;
  expect(stdout).toMatch(/^PACKAGE_MISSING joinMesh\(\) needs .*import '@jarvis\/mesh'/);
});
