import { expect, test, vi } from 'vitest';
import { agent, startMesh, tempFolder } from '../support/mesh.ts';
import { asked, pendingAre, SEND, stepOf } from './helpers.ts';

const yielding = () =>
  agent(
    'sender',
    vi.fn(async (_task, ctx) => {
      const resolution = await ctx.hitl.check(await ctx.hitl.request(SEND));
      return resolution ? resolution.decision : { status: 'yield' };
    }),
  );
const after = () => agent('after', (_task, ctx) => `then ${ctx.previous('sender')}`);
const STEPS = [stepOf('sender'), stepOf('after', 'after', ['sender'])];
const YIELDED = [{ status: 'yield' }, { status: 'blocked' }];
const DONE = [{ output: 'approved' }, { output: 'then approved' }];

test('mesh.workflow() returns at a yield, and the decision runs the step again', async () => {
  const sender = yielding();
  const mesh = await startMesh([sender, after()]);
  expect(await mesh.workflow('run', STEPS)).toMatchObject(YIELDED);
  expect(await mesh.workflow('run', STEPS)).toMatchObject(YIELDED);
  expect(await mesh.runs.get('run')).toMatchObject({ status: 'waiting', requests: [SEND] });

  await mesh.hitl.resolve((await asked(mesh)).id, 'approved');
  expect(await mesh.workflow('run', STEPS)).toMatchObject(DONE);
  expect(sender.executeTask).toHaveBeenCalledTimes(2);
});

test.each(['run', undefined])('a yielded run goes on after a restart (id: %s)', async (id) => {
  const dataDir = tempFolder();
  const first = await startMesh([yielding(), after()], { dataDir });
  await first.workflow(id, STEPS);
  await first.stop();

  const second = await startMesh([yielding(), after()], { dataDir });
  const request = await asked(second);
  await second.hitl.resolve(request.id, 'approved');
  expect(await second.runs.result(request.runId)).toMatchObject(DONE);
});

test('a yielded run that is cancelled and retried shows its request again, even if the agent only files it', async () => {
  const mesh = await startMesh([
    agent('sender', async (_task, ctx) => ({ status: 'yield', output: await ctx.hitl.request(SEND) })),
  ]);
  const [{ output: id }] = await mesh.workflow('run', [stepOf('sender')]);
  await mesh.runs.cancel('run');
  expect(await mesh.hitl.pending()).toEqual([]);
  expect(await mesh.workflow('run', [stepOf('sender')])).toMatchObject([{ status: 'yield', output: id }]);
  expect(await mesh.hitl.pending()).toMatchObject([{ id }]);

  // It never looks at the decision, so it is run once more and not for ever.
  await mesh.hitl.resolve(id, 'approved');
  await expect(mesh.runs.result('run')).rejects.toMatchObject({ code: 'STEP_FAILED' });
});

test('a request stays pending when it only moves up among those of its step', async () => {
  const queue = ['a', 'b', 'c'];
  const twoAtATime = agent('sender', async (_task, ctx) => {
    for (const title of queue.slice(0, 2)) await ctx.hitl.request({ ...SEND, title });
    return { status: 'yield' };
  });
  const mesh = await startMesh([twoAtATime]);
  await mesh.workflow('run', [stepOf('sender')]);
  const [a, b] = await pendingAre(mesh, 'a', 'b');
  queue.shift();
  await mesh.hitl.resolve(a.id, 'approved');
  expect((await pendingAre(mesh, 'b', 'c'))[0].id).toBe(b.id);
});

test('a yield with no request ends the run', async () => {
  const mesh = await startMesh([agent('sender', () => ({ status: 'yield' })), after()]);
  expect(await mesh.workflow('run', STEPS)).toMatchObject(YIELDED);
  expect((await mesh.runs.get('run')).status).toBe('failed');
});
