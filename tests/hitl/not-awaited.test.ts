import { expect, test } from 'vitest';
import { agent, startMesh, until } from '../support/mesh.ts';
import { asked, SEND, stepOf } from './helpers.ts';

// An unhandled rejection fails the test run.
async function run(use, options = SEND) {
  const kept = {};
  const hasty = agent('hasty', function () {
    kept.id = this.hitl.request(options);
    return use(this.hitl, kept.id);
  });
  const mesh = await startMesh([hasty]);
  return { mesh, kept, ended: mesh.workflow([stepOf('hasty')]).then(([result]) => result) };
}

test('wait takes the promise of an id, and a string is the reason of a decision', async () => {
  const { mesh, ended } = await run((hitl, id) => hitl.wait(id).then(({ reason }) => reason));
  await mesh.hitl.resolve((await asked(mesh)).id, 'rejected', 'Too many');
  expect(await ended).toMatchObject({ status: 'success', output: 'Too many' });
});

test('so do check, get, resolve, respond and cancel', async () => {
  const { hitl } = await startMesh();
  expect(await hitl.check(hitl.request(SEND))).toBeNull();
  expect(await hitl.get(hitl.request(SEND))).toMatchObject(SEND);
  const results = [
    await hitl.resolve(hitl.request(SEND), 'rejected', 'a'),
    await hitl.respond(hitl.request(SEND), 'yes', 'b'),
    await hitl.cancel(hitl.request(SEND), 'c'),
  ];
  expect(results.map(({ resolution: r }) => r.decision + r.reason)).toEqual(['rejecteda', 'approvedb', 'cancelledc']);
});

test.each([
  ['returns', () => 'done', 'success'],
  ['throws', () => Promise.reject(new Error('No')), 'failure'],
  ['returns the promise in its output', (_hitl, id) => ({ status: 'success', output: { id } }), 'failure'],
  ['does not await check either', (hitl, id) => hitl.check(id) !== null, 'success'],
  ['does not await wait either', (hitl, id) => hitl.wait(id) !== null, 'success'],
])('the request is filed, and its id is given, when the step %s', async (_name, use, status) => {
  const { mesh, kept, ended } = await run(use);
  expect((await ended).status).toBe(status);
  expect(await mesh.hitl.pending()).toMatchObject([{ ...SEND, id: await kept.id }]);
});

test('a decision that is not awaited either is made', async () => {
  const { mesh, kept, ended } = await run((hitl, id) => void hitl.resolve(id, 'approved'));
  await ended;
  expect(await until(() => mesh.hitl.check(kept.id))).toMatchObject({ isApproved: true, resolvedBy: 'agent hasty' });
});

test('a bad category fails the step that gave it', async () => {
  const { ended } = await run(() => 'done', { ...SEND, category: 'doubt' });
  expect(await ended).toMatchObject({ status: 'failure', error: expect.stringContaining('"category" must be') });
});
