import { fileURLToPath } from 'node:url';
import { workflow } from '@jarvis/workflow';
import { expect, test, vi } from 'vitest';
import { agent, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { asked, pendingAre, SEND, stepOf } from './helpers.ts';

const APP = fileURLToPath(new URL('fixtures/app.ts', import.meta.url));

test('of two parallel questions one is answered: the other stays, and what needs both runs once', async () => {
  const join = vi.fn((_task, ctx) => ctx.allPrevious());
  const asker = agent('asker', ({ task }, ctx) => ctx.requestInput({ question: task }));
  const mesh = await startMesh([asker, agent('join', join)]);
  const results = mesh.workflow('run', [stepOf('asker', 'A'), stepOf('asker', 'B'), stepOf('join', 'C', ['A', 'B'])]);
  const [a, b] = await pendingAre(mesh, 'A', 'B');

  await mesh.hitl.respond(a.id, 'one');
  await until(async () => (await mesh.runs.get('run')).steps[0].status === 'success');
  await statusIs(mesh, 'run', 'waiting');
  expect(await mesh.hitl.pending()).toMatchObject([{ id: b.id }]);
  expect(join).not.toHaveBeenCalled();

  await mesh.hitl.respond(b.id, 'two');
  expect((await results)[2].output).toEqual({ A: 'one', B: 'two' });
  expect(join).toHaveBeenCalledOnce();
});

async function counted(runs: number) {
  const [dataDir, sent] = [tempFolder(), [] as string[]];
  const sending = workflow('sending', async (ctx) => {
    const id = await ctx.hitl.request(SEND);
    if ((await ctx.hitl.wait(id)).isApproved) await ctx.step('send', () => sent.push(id));
  });
  const mesh = await startMesh([sending], { dataDir });
  const handles = await Promise.all(Array.from({ length: runs }, () => mesh.runs.start(sending)));
  const ids = (await pendingAre(mesh, ...Array(runs).fill(SEND.title))).map(({ id }) => id);
  const expectOneWinnerEach = async (...sides: { status: string; resolution: { isApproved: boolean } }[][]) => {
    await Promise.all(handles.map((run) => run.result()));
    for (const index of ids.keys()) {
      const [one, other] = sides.map((side) => side[index]);
      expect([one.status, other.status].sort()).toEqual(['already_resolved', 'resolved']);
      expect(one.resolution).toEqual(other.resolution);
    }
    expect(sent.toSorted()).toEqual(ids.filter((_id, index) => sides[0][index].resolution.isApproved).sort());
  };
  return { dataDir, mesh, ids, expectOneWinnerEach };
}

test.each(['approved', 'rejected'])('approved and %s at once in one process: one wins', async (second) => {
  const { mesh, ids, expectOneWinnerEach } = await counted(1);
  const results = await Promise.all([second, 'approved'].map((decision) => mesh.hitl.resolve(ids[0], decision)));
  await expectOneWinnerEach(...results.map((result) => [result]));
});

test.each(['approved', 'rejected'])('approved and %s at once from two other processes: one wins', async (second) => {
  const { dataDir, ids, expectOneWinnerEach } = await counted(20);
  const deciders = ['approved', second].map((decision) => startProcess(APP, [dataDir, 'decide', decision, ...ids]));
  await Promise.all(deciders.map((decider) => decider.prints('ready')));
  for (const { child } of deciders) child.stdin.write('go\n');
  const ends = await Promise.all(deciders.map((decider) => decider.ended));
  await expectOneWinnerEach(...ends.map(({ stdout }) => JSON.parse(stdout)));
});

test.each([
  ['approved', 'paying\na: b: c: paid 5\n'],
  ['rejected', 'a: b: c: APPROVAL_REJECTED\n'],
])('a tool three agents deep is shown on the root run, and is %s after a kill', async (decision, printed) => {
  const dataDir = tempFolder();
  const mesh = await startMesh([], { dataDir, resume: false });
  const killed = startProcess(APP, [dataDir, 'run']);
  const { id } = await asked(mesh);
  await statusIs(mesh, 'root', 'waiting');
  killed.child.kill('SIGKILL');
  expect((await killed.ended).stdout).toBe('a thinks\nb thinks\nc thinks\n');

  const restarted = startProcess(APP, [dataDir, 'run']);
  const path = ['top', 'b', 'graph', 'inner', 'pay'];
  expect((await mesh.runs.get('root')).requests).toMatchObject([{ id, rootRunId: 'root', agent: 'c', path }]);
  await mesh.hitl.resolve(id, decision);
  expect(await restarted.ended).toMatchObject({ code: 0, stdout: printed });
});
