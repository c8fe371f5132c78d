import { expect, test } from 'vitest';
import { analystWith, calls, runAgent, STEP, startAgent, tool } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { startMesh, tempFolder, until } from '../support/mesh.ts';
import { GOAL, kindOf, planning, step, verdict } from './helpers.ts';

const ON = { hitlEnabled: true };
const nextRequest = (mesh) => until(async () => (await mesh.hitl.pending())[0]);

test.each([
  ['a doubtful pass', verdict('pass', 0.79)],
  ['a doubtful failure', verdict('fail', 0.3)],
  ['a verdict that calls for a person', verdict('hitl', 0.99)],
  ['an evaluator that cannot be read', 'Looks fine to me.'],
])('%s goes to a person, whose approval and words reach the next step', async (_, judgement) => {
  const { mesh, ended, requests } = await startAgent(
    GOAL,
    planning([[step('a'), step('b')]], { 'judge a': judgement }),
    ON,
  );

  const request = await nextRequest(mesh);
  expect(request).toMatchObject({
    runId: 'run',
    agent: 'analyst',
    content: expect.stringMatching(/Total the orders.*Do a.*1/s),
  });
  await mesh.hitl.resolve(request.id, 'approved', { reason: 'Use net prices' });

  expect(await ended).toMatchObject({ status: 'success', output: 2 });
  expect(requests.find((each) => kindOf(each) === 'work b').lastMessage).toContain('Use net prices');
});

test('a result that a person rejects, after a restart, is planned round with their reason', async () => {
  const model = await serve(planning([[step('a')], [step('b')]], { 'judge a': verdict('pass', 0.5) }));
  const settings = { ...model.settings, ...ON, dataDir: tempFolder() };
  const first = await startMesh([analystWith(GOAL)], settings);
  first.workflow('run', [STEP]).catch(() => {});
  const { id } = await nextRequest(first);
  await first.stop();

  const second = await startMesh([analystWith(GOAL)], settings);
  await second.hitl.resolve(id, 'rejected', { reason: 'That is last year' });

  expect(await second.workflow('run', [STEP])).toMatchObject([{ output: 1 }]);
  expect(model.requests.map(kindOf)).toEqual(['triage', 'plan', 'work a', 'judge a', 'plan', 'work b', 'judge b']);
  expect(model.requests[4].lastMessage).toContain('That is last year');
});

test.each([0.7, '0.9', 'high', 8])('a step with the risk %j does not begin until it is approved', async (risk) => {
  const plan = [step('a', [], { risk: 'low' }), step('b', ['a'], { risk })];
  const { mesh, ended, requests } = await startAgent(GOAL, planning([plan]), ON);

  const request = await nextRequest(mesh);
  expect(request).toMatchObject({ category: 'critical_action', title: expect.stringContaining('Do b') });
  expect(requests.map(kindOf)).toEqual(['triage', 'plan', 'work a', 'judge a']);
  await mesh.hitl.resolve(request.id, 'approved');

  expect((await ended).output).toBe(2);
});

test.each([
  ['rejected', (hitl, id) => hitl.resolve(id, 'rejected', { by: 'finance' }), 'APPROVAL_REJECTED'],
  ['called off', (hitl, id) => hitl.cancel(id), 'INPUT_CANCELLED'],
])('a risky step that is %s ends the goal with its partial result', async (_, decide, errorCode) => {
  const { mesh, ended, requests } = await startAgent(
    GOAL,
    planning([[step('a'), step('b', undefined, { risk: 1 })]]),
    ON,
  );
  await decide(mesh.hitl, (await nextRequest(mesh)).id);

  expect(await ended).toMatchObject({ errorCode, output: { a: 1 }, metadata: { partial: true } });
  expect(requests.map(kindOf)).toEqual(['triage', 'plan', 'work a', 'judge a']);
});

test('without HITL_ENABLED nothing waits: risk and doubt pass, and what needs a person is planned round', async () => {
  const plans = [[step('a', undefined, { risk: 1 }), step('b')], [step('c')], [step('d')]];
  const replies = { 'judge a': verdict('pass', 0.1), 'judge b': verdict('hitl'), 'work c': calls('look', {}) };
  const { result, mesh } = await runAgent({ ...GOAL, tools: [tool('look')] }, planning(plans, replies));

  expect(result.output).toBe(2);
  expect(result.metadata.goalExecution.history.map((each) => each.verdict)).toEqual(['pass', 'fail', 'fail', 'pass']);
  expect(await mesh.hitl.pending()).toEqual([]);
});
