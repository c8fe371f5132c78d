import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { portOf, SECRET, startNode } from './nodes.ts';

async function spawnNode(role: string, env: Record<string, string> = {}) {
  const node = startProcess(join(import.meta.dirname, 'fixtures/node.ts'), [role, tempFolder()], {
    env: { JARVISCORE_BIND_PORT: '0', JARVISCORE_MESH_SECRET: SECRET, ...env },
  });
  const lineAfter = async (word: string) => {
    await node.prints(`${word} `);
    return until(() => new RegExp(`^${word} (.*)\n`, 'm').exec(node.output.stdout)?.[1]);
  };
  let commands = 0;
  const run = async (command: string) => {
    const id = `#${++commands}`;
    node.child.stdin.write(`${id} ${command}\n`);
    return JSON.parse(await lineAfter(id));
  };
  return { ...node, role, run, nodeId: await lineAfter('listening') };
}

function knowJustEachOther(nodes, timeout: number) {
  const check = async ({ role, run }) =>
    expect([role, ...(await run('peers'))].sort()).toEqual(nodes.map((node) => node.role).sort());
  return vi.waitFor(() => Promise.all(nodes.map(check)), { timeout, interval: 100 });
}

test('five nodes find each other, serve requests, notice a kill within 10 s and take the node back', async () => {
  const seed = await spawnNode('a');
  const env = { JARVISCORE_SEED_NODES: seed.nodeId };
  const [outsider, ...others] = await Promise.all([
    spawnNode('outsider', { ...env, JARVISCORE_MESH_SECRET: `not ${SECRET}` }),
    ...['b', 'c', 'd', 'e'].map((role) => spawnNode(role, env)),
  ]);
  const all = [seed, ...others];
  await knowJustEachOther(all, 10_000);
  for (const asker of all) {
    for (const { role, child } of all.filter((node) => node !== asker))
      expect(await asker.run(`ask ${role}`)).toEqual({ role, pid: child.pid });
  }

  // The seed has no seeds of its own, so the others have to find it again.
  seed.child.kill('SIGKILL');
  await knowJustEachOther(others, 10_000);
  expect(await others[0].run('ask a')).toBeNull();
  const returned = await spawnNode('a', { JARVISCORE_BIND_PORT: `${portOf(seed.nodeId)}` });
  await knowJustEachOther([returned, ...others], 15_000);
  for (const asker of others) expect(await asker.run('ask a')).toEqual({ role: 'a', pid: returned.child.pid });

  expect(await outsider.run('peers')).toEqual([]);
});

test.each(['stopped', 'killed'])(
  'a request to a %s peer gets no answer, and the sender exits by itself',
  async (how) => {
    const far = await spawnNode('far');
    const near = await spawnNode('near', { JARVISCORE_SEED_NODES: far.nodeId });
    await knowJustEachOther([near, far], 10_000);
    if (how === 'killed') far.child.kill('SIGKILL');
    else far.child.stdin.end();
    await far.ended;

    expect(await near.run('askBriefly far')).toBeNull();
    near.child.stdin.end();
    await vi.waitUntil(() => near.child.exitCode !== null, { timeout: 2000, interval: 10 });
    expect(await near.ended).toMatchObject({ code: 0, stdout: expect.stringContaining('stopped') });
  },
);

test('a peer that is frozen makes senders wait, is reported, and when given up fails what waited', async () => {
  const far = await spawnNode('far');
  const near = await startNode({ meshSecret: SECRET, seedNodes: far.nodeId, peerSuspicionMs: 1000 });
  far.child.kill('SIGSTOP');
  const text = 'x'.repeat(10_000);
  const outcomes = Promise.allSettled(Array.from({ length: 5000 }, () => near.send(far.nodeId, text)));

  const { counters, problems } = await until(() => near.health().status === 'degraded' && near.health());
  expect(problems).toEqual([expect.stringContaining(`(${far.nodeId}) has stopped answering`)]);
  expect(counters.waitingFrames).toBeGreaterThan(1000);
  const codes = (await outcomes).map(({ reason }) => reason?.code ?? 'sent');
  expect([...new Set(codes)]).toEqual(['sent', 'NODE_UNAVAILABLE']);

  far.child.kill('SIGCONT');
  await until(() => near.health().status === 'healthy');
});
