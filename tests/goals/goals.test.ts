import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { calls, done, runAgent, STEP, startAgent, tool, writes } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { deferred, tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { ADDS_ONE, GOAL, kindOf, planning, step, verdict } from './helpers.ts';

const DIAMOND = [step('a', []), step('b', []), step('c', ['a', 'b'])];
const planPrompts = (requests) => requests.filter((each) => kindOf(each) === 'plan').map((each) => each.lastMessage);

test('a goal is planned, its independent steps work side by side, and each is judged', async () => {
  const bothBegun = deferred();
  let begun = 0;
  const waitsForTheOther = async () => {
    if (++begun === 2) bothBegun.resolve();
    return bothBegun.promise.then(() => ADDS_ONE);
  };
  const findings = { additional_findings: { currency: 'EUR', apiKey: 'abc' } };
  const replies = { 'work a': waitsForTheOther, 'work b': waitsForTheOther, 'judge a': verdict('pass', 0.9, findings) };
  const tiers = { taskModelNano: 'nano', taskModelHeavy: 'heavy', codingModel: 'coding' };

  const { result, requests, events } = await runAgent(GOAL, planning([DIAMOND], replies), tiers);

  expect(result).toMatchObject({ status: 'success', output: 3 });
  expect(result.metadata.goalExecution).toMatchObject({ status: 'complete', steps: 3, replans: 0, facts: 5 });
  expect(result.metadata.facts).toEqual({ a: 1, b: 1, c: 3, currency: 'EUR', apiKey: '[redacted]' });
  expect(new Set(requests.map((each) => `${kindOf(each).split(' ')[0]} ${each.model}`))).toEqual(
    new Set(['triage nano', 'plan heavy', 'work coding', 'judge nano']),
  );
  expect(requests.every(({ system }) => system.startsWith('You analyse orders.'))).toBe(true);
  expect(requests.find((each) => kindOf(each) === 'work c').lastMessage).toMatch(/Total the orders.*"a":1.*EUR/s);
  const types = (await events()).map(({ type }) => type).filter((type) => type.startsWith('goal_'));
  expect(types).toEqual(['goal_planned', ...Array(3).fill('goal_step_evaluated')]);
});

test('no more than maxParallelSteps work at once, and several last steps answer together', async () => {
  let [working, most] = [0, 0];
  const script = planning([['a', 'b', 'c', 'd'].map((id) => step(id, []))]);
  const counting = (request) => {
    const kind = kindOf(request);
    working += Number(kind.startsWith('work')) - Number(kind.startsWith('judge'));
    most = Math.max(most, working);
    return script(request);
  };
  const { result } = await runAgent(GOAL, counting, { maxParallelSteps: 2 });
  expect(result.output).toEqual({ a: 1, b: 1, c: 1, d: 1 });
  expect(most).toBeLessThanOrEqual(2);
});

test('steps that name no dependencies run in order, and each sees all before it', async () => {
  const { result } = await runAgent(GOAL, planning([[step('a'), step('b'), step('c')]]));
  expect(result.output).toBe(4);
});

test.each([
  ['{"level": "moderate"}', {}, ['triage', 'work goal']],
  ['Hard to say.', {}, ['triage', 'work goal']],
  [undefined, { executionShape: 'single_artifact' }, ['work goal']],
  [undefined, { executionShape: 'multi_step' }, ['plan', 'work a', 'judge a']],
])('the triage %j with the contract %j makes the calls %j', async (triage, executionContract, kinds) => {
  const script = planning([[step('a')]], { triage });
  const { result, requests } = await runAgent(GOAL, script, {}, { context: { executionContract } });
  expect([result.output, requests.map(kindOf)]).toEqual([1, kinds]);
});

test('a single response is one plain call', async () => {
  const context = { executionContract: { executionShape: 'single_response' } };
  const { result, requests } = await runAgent(GOAL, ['Forty-two.'], {}, { context });
  expect([result.output, requests[0].system, requests[0].tools]).toEqual(['Forty-two.', 'You analyse orders.', []]);
});

test('a failed step is planned round, and what has finished is kept', async () => {
  const again = [step('a', []), step('b', ['a'], { task: 'Do other' }), step('c', ['b'])];
  const { result, requests } = await runAgent(GOAL, planning([DIAMOND, again], { 'judge b': verdict('fail') }));

  expect(result).toMatchObject({ output: 4, metadata: { goalExecution: { steps: 4, replans: 1 } } });
  expect(
    requests
      .map(kindOf)
      .filter((kind) => kind.startsWith('work'))
      .sort(),
  ).toEqual(['work a', 'work b', 'work c', 'work other']);
  expect(planPrompts(requests)[1]).toMatch(/- a \(Do a\): finished, with 1\..*- b \(Do b\): FAILED\. It is a fail/s);
});

test('a new plan that uses a finished step’s id for other work overwrites nothing', async () => {
  const plans = [
    [step('a'), step('b')],
    [step('a', [], { task: 'Do other' }), step('c', ['a'])],
  ];
  const { result } = await runAgent(GOAL, planning(plans, { 'judge b': verdict('fail') }));
  expect(result.metadata.facts).toEqual({ a: 1, a_2: 2, c: 4 });
});

test('a step that the kernel fails is planned round with no call of the evaluator', async () => {
  const script = planning([[step('a')], [step('b')]], { 'work a': writes('oops') });
  const { result, requests } = await runAgent(GOAL, script, { maxRepairAttempts: 0 });
  expect([result.output, requests.map(kindOf)]).toEqual([1, ['triage', 'plan', 'work a', 'plan', 'work b', 'judge b']]);
  expect(planPrompts(requests)[1]).toContain('oops is not defined');
});

test.each([
  ['replans', { maxReplanAttempts: 1 }, 'REPLANS_EXHAUSTED', 'failed', 'MAX_REPLAN_ATTEMPTS'],
  ['steps', { maxGoalSteps: 3 }, 'GOAL_STEP_LIMIT', 'blocked', 'MAX_GOAL_STEPS'],
])(
  'with no %s left it gives the partial result, marked, and a retry goes on',
  async (_, limit, errorCode, status, remedy) => {
    const script = planning([[step('a'), step('b')], [step('b')], [step('b')]], {
      'judge b': [verdict('fail'), verdict('fail')],
    });
    const { result, mesh, requests } = await runAgent(GOAL, script, limit);

    expect(result).toMatchObject({
      status: 'failure',
      errorCode,
      metadata: { partial: true, goalExecution: { status } },
    });
    expect(result.output).toEqual({ a: 1 });
    expect(result.summary).toMatch(new RegExp(`^\\[PARTIAL RESULT\\].*${remedy}.*Finished steps: a\\.$`));

    const before = requests.length;
    expect(await mesh.workflow('run', [STEP])).toMatchObject([{ output: 2 }]);
    expect(requests.slice(before).map(kindOf)).toEqual(['plan', 'work b', 'judge b']);
  },
);

test('a plan that is longer than the limit stops at it', async () => {
  const { result } = await runAgent(GOAL, planning([[step('a'), step('b'), step('c')]]), { maxGoalSteps: 2 });
  expect(result).toMatchObject({ errorCode: 'GOAL_STEP_LIMIT', output: { a: 1, b: 2 } });
});

test("a provider's fault gives the partial result, and a retry makes only the call that failed", async () => {
  const script = planning([[step('a'), step('b')]], { 'judge b': [{ status: 503 }] });
  const { result, mesh, requests } = await runAgent(GOAL, script, { llmMaxRetries: 0 });
  expect(result).toMatchObject({ status: 'failure', output: { a: 1 }, metadata: { partial: true } });

  const before = requests.length;
  expect(await mesh.workflow('run', [STEP])).toMatchObject([{ output: 2 }]);
  expect(requests.slice(before).map(kindOf)).toEqual(['judge b']);
});

test('a spent budget gives the partial result', async () => {
  const dear = { text: verdict('pass'), usage: { input: 100, output: 50_000 } };
  const { result } = await runAgent(
    GOAL,
    planning([[step('a'), step('b')]], { 'judge a': dear }),
    {},
    { budgetUsd: 0.5 },
  );
  expect(result).toMatchObject({ errorCode: 'BUDGET_EXCEEDED', output: { a: 1 }, metadata: { partial: true } });
});

test.each([
  ['I would begin by looking.', 'holds no JSON object'],
  [[], 'no step'],
  [[step('a'), step('a')], 'two steps have the id "a"'],
  [[step('a', ['b']), step('b', ['a'])], 'depends on itself'],
  [[{ step_id: 'a', task: 'Do a' }], 'needs a "task" and a "success_criterion"'],
  [[step('a', [], { subagent_hint: 'plumber' })], 'must be one of coder'],
])('the plan %j is sent back once, and then fails the goal', async (bad, problem) => {
  const { result, requests, mesh } = await runAgent(GOAL, planning([bad, bad, [step('a', ['a', 'unknown'])]]));
  expect(result).toMatchObject({ errorCode: 'PLAN_INVALID', error: expect.stringContaining(problem) });
  expect(planPrompts(requests)).toEqual([expect.any(String), expect.stringContaining(problem)]);
  expect(await mesh.workflow('run', [STEP])).toMatchObject([{ output: 1 }]);
});

test('the outputSchema holds for the answer, and not for the steps before it', async () => {
  const fields = { ...GOAL, outputSchema: z.object({ total: z.number() }) };
  const script = planning([[step('a', []), step('b', [])]], { 'work goal': [done(2), done({ total: 2 })] });
  const { result, requests } = await runAgent(fields, script);
  expect(result).toMatchObject({ output: { total: 2 }, metadata: { facts: { a: 1, b: 1, total: 2 } } });
  expect(requests.find((each) => kindOf(each) === 'work a').system).not.toContain('JSON Schema');
});

test("the planner's hint chooses the sub-agent with no routing call", async () => {
  const script = planning([[step('a', [], { subagent_hint: 'Coder' })]]);
  const { requests } = await runAgent({ ...GOAL, defaultKernelRole: undefined }, script);
  expect(requests.map(kindOf)).toEqual(['triage', 'plan', 'work a', 'judge a']);
});

test('a step that ran out of turns may serve a later one, but is never the answer', async () => {
  const looks = calls('look', {});
  const fields = { ...GOAL, tools: [tool('look', () => 5)], lease: { maxTurns: 1 } };
  const script = planning([[step('a'), step('b')], [step('c')]], { 'work a': looks, 'work b': looks });
  const { result } = await runAgent(fields, script);
  expect(result.output).toBe(6);
  expect(result.metadata.goalExecution.history.map((each) => each.verdict)).toEqual(['partial', 'fail', 'pass']);
});

test('cancelling a goal starts no further call', async () => {
  const { ended, mesh, requests } = await startAgent(GOAL, planning([DIAMOND], { 'work b': { breakOff: 'hang' } }));
  await until(() => requests.some((each) => kindOf(each) === 'judge a'));
  await mesh.runs.cancel('run');
  expect((await ended).status).toBe('cancelled');
  expect(requests.map(kindOf)).not.toContain('work c');
});

test('a goal that is killed in mid-plan repeats neither a finished step nor the planning call', async () => {
  const marks = (id) =>
    writes(
      `await tools.mark({ id: '${id}' }); result = Object.values(context.previousStepResults).reduce((a, b) => a + b, 1)`,
    );
  const plan = [step('a', []), step('b', []), step('c', ['a']), step('d', ['b', 'c'])];
  const hang = { breakOff: 'hang' };
  const model = await serve(
    planning([plan], {
      'work a': marks('a'),
      'work b': marks('b'),
      'judge b': [hang],
      'work c': [hang, marks('c')],
      'work d': marks('d'),
    }),
  );
  const folder = tempFolder();
  const file = join(folder, 'marks');
  const start = () =>
    startProcess(join(import.meta.dirname, 'fixtures/app.ts'), [file], { cwd: folder, env: model.env });

  const first = start();
  await until(() => ['judge b', 'work c'].every((kind) => model.requests.map(kindOf).includes(kind)));
  first.child.kill('SIGKILL');
  await first.ended;
  const before = model.requests.length;
  const { stdout, stderr } = await start().ended;

  expect(JSON.parse(stdout || '{}'), stderr).toMatchObject({ status: 'success', output: 5 });
  expect(model.requests.slice(before).map(kindOf).sort()).toEqual([
    'judge b',
    'judge c',
    'judge d',
    'work c',
    'work d',
  ]);
  expect(readFileSync(file, 'utf8').trim().split('\n').sort()).toEqual(['a', 'b', 'c', 'd']);
});

test('a retry keeps a step that began beside one which then failed', async () => {
  const cJudged = deferred();
  const replies = {
    'judge a': () => cJudged.promise.then(() => verdict('fail')),
    'judge c': () => {
      cJudged.resolve();
      return verdict('pass');
    },
  };
  const plans = [[step('a', []), step('b', []), step('c', ['b'])], { status: 400 }, [step('d')]];
  const { result, mesh, requests } = await runAgent(GOAL, planning(plans, replies));
  expect(result.output).toEqual({ b: 1, c: 2 });

  const before = requests.length;
  const [retried] = await mesh.workflow('run', [STEP]);
  expect([retried.output, requests.slice(before).map(kindOf)]).toEqual([4, ['plan', 'work d', 'judge d']]);
});
