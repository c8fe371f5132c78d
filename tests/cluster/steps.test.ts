import { PermanentError } from '@jarvis/core';
import { workflow } from '@jarvis/workflow';
import { expect, test, vi } from 'vitest';
import { askFor, centsModel, countOf, stepsOf } from '../budgets/helpers.ts';
import { Analyst, STEP, writes } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { aborted, agent, collect, deferred, statusIs, tempFolder, until } from '../support/mesh.ts';
import { onEachBackend, placeOf } from './helpers.ts';

const SEND = { title: 'Send it?', content: 'To everyone', category: 'critical_action' };
const step = (id: string, role: string, more = {}) => ({ id, agent: role, task: `Do ${id}`, ...more });
const nextRequest = (mesh) => until(async () => (await mesh.hitl.pending())[0]);

onEachBackend((cluster, sharesStore) => {
  test('a step on another node fails and says why; one that depends on two gets both outputs, whole', async () => {
    const node = cluster();
    const large = { text: 'é'.repeat(300_000), at: new Date(0), sizes: new Map([[1, 2n]]) };
    const make = agent('make', ({ params }) => (params.isLarge ? large : 7));
    const fail = agent('fail', () => Promise.reject(new PermanentError('The disk is full')));
    await node([make, fail]);
    await node([agent('join', ({ context }, ctx) => ({ context, ids: [ctx.workflowId, ctx.stepId] }))]);
    const owner = await node();

    const [, , joined, failed, after] = await owner.workflow('run', [
      step('a', 'make', { params: { isLarge: true } }),
      step('b', 'makeing'),
      step('c', 'join', { dependsOn: ['a', 'b'] }),
      step('d', 'fail', { retry: { maxAttempts: 3 } }),
      step('e', 'join', { dependsOn: ['d'] }),
    ]);

    const context = { workflowId: 'run', stepId: 'c', previousStepResults: { a: large, b: 7 } };
    expect(joined.output).toEqual({ context, ids: ['run', 'c'] });
    expect([failed, after]).toMatchObject([{ status: 'failure', error: 'The disk is full' }, { status: 'blocked' }]);
    expect(await owner.runs.failures('run')).toHaveLength(1);
  });

  test('each retry reaches the agent once, keeps its key, and reuses what it has recorded', async () => {
    const node = cluster();
    const [charge, seen] = [vi.fn(() => 'paid'), []];
    const flaky = agent('flaky', async (_task, ctx) => {
      const paid = await ctx.step('charge', charge);
      if (seen.push([ctx.attempt, ctx.idempotencyKey]) < 4) throw new Error('Not yet');
      return paid;
    });
    await node([flaky]);
    const owner = await node();
    const steps = [step('a', 'flaky', { retry: { maxAttempts: 3, initialDelayMs: 1 } })];

    expect(await owner.workflow('run', steps)).toMatchObject([{ status: 'failure', error: 'Not yet' }]);
    expect(await owner.workflow('run', steps)).toMatchObject([{ output: 'paid' }]);

    expect(seen).toEqual([1, 2, 3, 1].map((attempt) => [attempt, seen[0][1]]));
    expect(charge).toHaveBeenCalledTimes(1);
  });

  test('a step times out there, and its fallback may be here', async () => {
    const node = cluster();
    await node([agent('slow', (_task, { signal }) => aborted(signal))]);
    const owner = await node([agent('quick', () => 'quick')]);
    const retry = { maxAttempts: 1, fallbackAgent: 'quick' };
    expect(
      await owner.workflow([step('a', 'slow', { timeoutMs: 50 }), step('b', 'slow', { timeoutMs: 200, retry })]),
    ).toMatchObject([{ status: 'timeout', error: expect.stringContaining('"a"') }, { output: 'quick' }]);
  });

  test('work is spread over the nodes that have the agent, within the run’s concurrency', async () => {
    const node = cluster();
    let [working, most] = [0, 0];
    const bothWork = deferred();
    const worker = (name) =>
      agent('work', async () => {
        most = Math.max(most, ++working);
        if (working === 2) bothWork.resolve();
        await bothWork.promise;
        working--;
        return name;
      });
    await node([worker('a')], { workerConcurrency: 1 });
    await node([worker('b')], { workerConcurrency: 1 });
    const owner = await node();

    const results = await owner.workflow(stepsOf(12, 'work'), { concurrency: 2 });

    expect([new Set(results.map(({ output }) => output)), most]).toEqual([new Set(['a', 'b']), 2]);
  });

  test('full nodes whose agents call each other do not wait for each other', async () => {
    const node = cluster();
    const full = { workerConcurrency: 1, maxConcurrentSteps: 1 };
    const passTo =
      (other) =>
      async ({ params: { left } }, ctx) =>
        left === 0 ? 0 : 1 + (await ctx.callAgent(other, 'Go', { params: { left: left - 1 } }));
    await node([agent('ping', passTo('pong'))], full);
    await node([agent('pong', passTo('ping'))], full);
    const owner = await node([], full);
    const steps = ['ping', 'pong'].map((role) => step(role, role, { params: { left: 4 } }));
    expect(await owner.workflow(steps)).toMatchObject([{ output: 4 }, { output: 4 }]);
  });

  test('ctx.memory and the user go there and back', async () => {
    const node = cluster();
    const counter = agent('count', ({ context }, { memory }) => {
      memory.set('n', memory.get('n') + 1);
      memory.delete('old');
      return context.userId;
    });
    const flow = workflow('flow', async (ctx) => {
      ctx.memory.set('n', 1);
      ctx.memory.set('old', true);
      await ctx.callAgent('count', 'Once');
      return [await ctx.callAgent('relay', 'Twice', { context: { userId: 'ana' } }), ctx.memory.all()];
    });
    await node([counter]);
    const owner = await node([flow, agent('relay', (_task, ctx) => ctx.callAgent('count', 'Go'))]);
    expect(await (await owner.runs.start(flow)).result()).toEqual(['ana', { n: 3 }]);
  });

  test('a budget is one hard cap for all nodes', async () => {
    const node = cluster();
    const { model, settings } = await centsModel();
    for (const _node of [1, 2]) await node([agent('spend', () => askFor(3))], settings);
    const onBudgetAlert = vi.fn();
    const owner = await node([], { hooks: { onBudgetAlert } });

    const results = await owner.workflow('run', stepsOf(10, 'spend'), { budgetUsd: 0.1 });

    expect([countOf(results, 'status', 'success'), countOf(results, 'errorCode', 'BUDGET_EXCEEDED')]).toEqual([3, 7]);
    expect(model.requests).toHaveLength(3);
    expect(results.find(({ status }) => status === 'success').metadata).toMatchObject({
      costUsd: 0.03,
      tokens: { output: 3 },
    });
    expect(await owner.runs.costs('run')).toMatchObject({ costUsd: 0.09, reservedUsd: 0 });
    if (!sharesStore) expect(onBudgetAlert).toHaveBeenCalledTimes(1);
  });

  test('a cancellation reaches an agent two nodes away, and a retry goes on', async () => {
    const node = cluster();
    const [begun, stopped] = [deferred(), deferred()];
    let calls = 0;
    const leaf = agent('leaf', (_task, { signal }) => {
      if (++calls > 1) return 'done';
      begun.resolve();
      return aborted(signal).finally(stopped.resolve);
    });
    await node([leaf]);
    await node([agent('middle', (_task, ctx) => ctx.callAgent('leaf', 'Go'))]);
    const owner = await node();
    const steps = [step('a', 'middle')];
    const results = owner.workflow('run', steps);
    await begun.promise;

    await (sharesStore ? await node() : owner).runs.cancel('run');

    await stopped.promise;
    expect(await results).toMatchObject([{ status: 'cancelled' }]);
    expect(await owner.workflow('run', steps)).toMatchObject([{ output: 'done' }]);
  });

  test('what an agent on another node has done is undone when the workflow fails, and done again on a retry', async () => {
    const node = cluster();
    const log = [];
    const booker = agent('book', (_task, ctx) =>
      ctx.step('seat', () => log.push('book'), { compensate: () => log.push('release') }),
    );
    const flow = workflow('flow', async (ctx) => {
      await ctx.callAgent('book', 'Go');
      if (log.length === 1) throw new Error('Declined');
    });
    await node([booker]);
    const owner = await node([flow]);

    await expect((await owner.runs.start(flow, undefined, { id: 'run' })).result()).rejects.toThrow('Declined');
    expect(log).toEqual(['book', 'release']);
    await (await owner.runs.retry('run')).result();
    expect(log).toEqual(['book', 'release', 'book']);
  });

  test('an approval there outlives both nodes, and the run waits meanwhile', async () => {
    const node = cluster();
    const draft = vi.fn(() => 'draft');
    const sender = () =>
      agent('send', async (_task, ctx) => {
        await ctx.step('draft', draft);
        return (await ctx.hitl.wait(await ctx.hitl.request(SEND))).decision;
      });
    const [workerDir, ownerDir, steps] = [tempFolder(), tempFolder(), [step('a', 'send')]];
    const worker = await node([sender()], { dataDir: workerDir });
    const owner = await node([], { dataDir: ownerDir });
    const places = [placeOf(worker, workerDir), placeOf(owner, ownerDir)];
    owner.workflow('run', steps).catch(() => {});
    expect(await nextRequest(sharesStore ? owner : worker)).toMatchObject({ rootRunId: 'run', path: ['a'] });
    await statusIs(owner, 'run', 'waiting');
    await worker.stop();
    await owner.stop();

    const ownerAgain = await node([], places[1]);
    const workerAgain = await node([sender()], places[0]);
    const desk = sharesStore ? ownerAgain : workerAgain;
    await desk.hitl.resolve((await nextRequest(desk)).id, 'approved');

    expect(await ownerAgain.workflow('run', steps)).toMatchObject([{ output: 'approved' }]);
    expect(draft).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['approved', { status: 'success', output: 'sent' }],
    ['rejected', { status: 'failure', error: 'Not sent' }],
  ])('a step that yields there returns to its caller, and runs once more when it is %s', async (decision, result) => {
    const node = cluster();
    const execute = vi.fn(async (_task, ctx) => {
      const resolution = await ctx.hitl.check(await ctx.hitl.request(SEND));
      if (!resolution) return { status: 'yield', summary: 'Asked' };
      return resolution.isApproved ? 'sent' : { status: 'failure', error: 'Not sent' };
    });
    const worker = await node([agent('send', execute)]);
    const owner = await node();

    expect(await owner.workflow('run', [step('a', 'send')])).toMatchObject([{ status: 'yield', summary: 'Asked' }]);
    await worker.hitl.resolve((await nextRequest(worker)).id, decision);

    await statusIs(owner, 'run', decision === 'approved' ? 'completed' : 'failed');
    expect((await owner.runs.get('run')).output).toMatchObject([result]);
    expect(execute).toHaveBeenCalledTimes(2);
  });

  test('a step that no node can serve says so at once, then fails, and is not done later unasked', async () => {
    const node = cluster();
    await node([agent('writer', () => 1)]);
    const owner = await node([], { nodeWaitMs: 300 });

    const [result] = await owner.workflow('run', [step('a', 'writr')]);

    expect(result).toMatchObject({
      errorCode: 'AGENT_NOT_FOUND',
      error: expect.stringMatching(/No live node.*"writr".*Did you mean "writer"/),
    });
    expect(await collect(owner.runs.events('run'))).toContainEqual(
      expect.objectContaining({ type: 'step_unserved', step_id: 'a' }),
    );
    const execute = vi.fn(({ task }) => task);
    await node([agent('writr', execute)]);
    await owner.workflow([step('b', 'writr')]);
    expect(execute.mock.calls.map(([{ task }]) => task)).toEqual(['Do b']);
    expect(await owner.workflow('run', [step('a', 'writr')])).toMatchObject([{ output: 'Do a' }]);
  });

  test('a step waits for a node that starts late', async () => {
    const node = cluster();
    const owner = await node();
    const results = owner.workflow('run', [step('a', 'late')]);
    await statusIs(owner, 'run', 'running');
    for await (const { type } of owner.runs.events('run')) if (type === 'step_unserved') break;
    await node([agent('late', () => 'here')]);
    expect(await results).toMatchObject([{ output: 'here' }]);
  });

  /** An agent that records a step, and then hangs the first time. */
  function halfway() {
    const [begun, charge, keys] = [deferred(), vi.fn(() => 'paid'), []];
    const make = () =>
      agent('pay', async (_task, ctx) => {
        const paid = await ctx.step('charge', charge);
        return ctx.step('mail', ({ idempotencyKey }) =>
          keys.push(idempotencyKey) === 1 ? new Promise(() => begun.resolve()) : paid,
        );
      });
    return { begun: begun.promise, charge, keys, make };
  }

  test('a step that the former owner began itself goes on elsewhere, with its records and keys', async () => {
    const node = cluster();
    const { begun, charge, keys, make } = halfway();
    const [dataDir, steps] = [tempFolder(), [step('a', 'pay')]];
    const first = await node([make()], { dataDir, drainTimeoutMs: 1 });
    first.workflow('run', steps).catch(() => {});
    await begun;
    await first.stop();

    const second = await node([], { dataDir });
    await node([make()]);

    expect(await second.workflow('run', steps)).toMatchObject([{ output: 'paid' }]);
    expect([charge.mock.calls.length, keys]).toEqual([1, [keys[0], keys[0]]]);
  });

  test('a step that is under way elsewhere is not begun again by a new owner that has the agent', async () => {
    const node = cluster();
    const [begun, mayEnd] = [deferred(), deferred()];
    const execute = vi.fn(() => {
      begun.resolve();
      return mayEnd.promise;
    });
    await node([agent('pay', execute)]);
    const [dataDir, steps] = [tempFolder(), [step('a', 'pay')]];
    const first = await node([], { dataDir, drainTimeoutMs: 1 });
    const place = placeOf(first, dataDir);
    first.workflow('run', steps).catch(() => {});
    await begun.promise;
    await first.stop();

    const second = await node([agent('pay', execute), agent('other', () => 1)], { ...place, maxConcurrentSteps: 1 });
    const results = second.workflow('run', steps);
    // The step that only follows its errand leaves the node's one slot free.
    expect(await second.workflow([step('b', 'other')])).toMatchObject([{ output: 1 }]);
    mayEnd.resolve('paid');

    expect(await results).toMatchObject([{ output: 'paid' }]);
    expect(execute).toHaveBeenCalledTimes(1);
  });

  test('when its node goes, a step is finished by another, with the same keys', async () => {
    const node = cluster();
    const { begun, charge, keys, make } = halfway();
    const dataDir = tempFolder();
    const worker = await node([make()], { dataDir, drainTimeoutMs: 1 });
    const place = placeOf(worker, dataDir);
    const owner = await node();
    const results = owner.workflow('run', [step('a', 'pay')]);
    await begun;

    await worker.stop();
    await node([make()]);

    expect(await results).toMatchObject([{ output: 'paid' }]);
    // With no Redis, the first node's records went with it. When it is back, it does not go on with the step.
    const back = await node([make()], place);
    await until(async () => (await back.runs.list({ status: 'running' })).items.length === 0);
    if (!sharesStore) expect((await back.runs.list()).items).toMatchObject([{ status: 'cancelled' }]);
    expect([charge.mock.calls.length, keys]).toEqual([sharesStore ? 1 : 2, [keys[0], keys[0]]]);
  });

  test("the run's signals reach an agent on another node, each once, also after a yield and a restart", async () => {
    const node = cluster();
    const listener = () =>
      agent('listen', async (_task, ctx) => {
        const early = await ctx.waitForSignal('go');
        const missed = await ctx.waitForSignal('never', { timeoutMs: 1 }).catch(({ code }) => code);
        if (!(await ctx.hitl.check(await ctx.hitl.request(SEND)))) return { status: 'yield' };
        return [early, missed, await ctx.waitForAnySignal(['stop', 'go'])];
      });
    const flow = workflow('flow', async (ctx) => [
      ...(await ctx.callAgent('listen', 'Go')),
      await ctx.waitForSignal('go'),
    ]);
    const dataDir = tempFolder();
    const worker = await node([listener()], { dataDir });
    const place = placeOf(worker, dataDir);
    const owner = await node([flow]);
    const run = await owner.runs.start(flow);
    await owner.runs.signal(run.id, 'go', 1);
    const { id } = await nextRequest(worker);
    await statusIs(owner, run.id, 'waiting');
    await worker.hitl.resolve(id, 'approved');
    await worker.stop();
    await node([listener()], place);

    await owner.runs.signal(run.id, 'go', 2);
    await owner.runs.signal(run.id, 'go', 3);

    expect(await run.result()).toEqual([1, 'WAIT_TIMEOUT', { name: 'go', payload: 2 }, 3]);
  });

  if (!sharesStore) return;

  test('mail waits for its role, and is read once, on whichever node', async () => {
    const node = cluster();
    const [sender, first, second] = [agent('send'), agent('read'), agent('read')];
    await node([sender]);
    const gone = await node([first]);
    for (const n of [1, 2, 3]) await sender.mailbox.send(first.agentId, { n });
    expect(await first.mailbox.read({ maxMessages: 1 })).toEqual([{ n: 1 }]);
    await gone.stop();

    await node([second]);
    expect([await second.mailbox.read(), await second.mailbox.read()]).toEqual([[{ n: 2 }, { n: 3 }], []]);
  });

  test('code that one node has proven is reused by another', async () => {
    const node = cluster();
    const model = await serve([writes('result = params.a + params.b')]);
    const owner = await node();
    const steps = [{ ...STEP, params: { a: 1, b: 2 } }];
    const first = await node([new Analyst()], model.settings);
    expect(await owner.workflow(steps)).toMatchObject([{ output: 3, metadata: { reused: false } }]);
    await first.stop();

    await node([new Analyst()], model.settings);
    expect(await owner.workflow(steps)).toMatchObject([{ output: 3, metadata: { reused: true } }]);
  });
});
