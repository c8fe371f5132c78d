import { createLlmClient } from '@jarvis/llm';
import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Analyst, writes } from '../kernel/helpers.ts';
import { failureOf, serve } from '../llm/helpers.ts';
import { agent, deferred, startMesh, until } from '../support/mesh.ts';
import { askFor, centsModel, countOf, OVER, PRICES, stepsOf } from './helpers.ts';

const RETRY = { maxAttempts: 3, backoff: 'none' } as const;
const free = () => {};

describe('the cap', () => {
  test('of ten parallel calls of $0.03 under $0.10 three start, and a higher budget does only the rest', async () => {
    const { model, settings } = await centsModel();
    const mesh = await startMesh([agent('ask', () => askFor(3))], settings);
    const steps = stepsOf(10, 'ask').map((step) => ({ ...step, retry: RETRY }));

    const results = await mesh.workflow('run', steps, { budgetUsd: 0.1 });

    expect([countOf(results, 'output', 'Done'), countOf(results, 'errorCode', OVER.code)]).toEqual([3, 7]);
    expect(model.requests).toHaveLength(3);
    expect((await mesh.runs.failures('run')).filter(({ retryAt }) => retryAt)).toEqual([]);

    expect(countOf(await mesh.workflow('run', steps, { budgetUsd: 0.15 }), 'output', 'Done')).toBe(5);
    expect(countOf(await (await mesh.runs.retry('run', { budgetUsd: 0.3 })).result(), 'output', 'Done')).toBe(10);
    expect(model.requests).toHaveLength(10);
    expect(await mesh.runs.get('run')).toMatchObject({ costUsd: 0.3, budgetUsd: 0.3 });
  });

  test("a step's budget covers all its attempts, and leaves the other steps alone", async () => {
    const { model, settings } = await centsModel();
    const flaky = agent('flaky', async (_task, ctx) => {
      await createLlmClient().generate(`Attempt ${ctx.attempt}`, { maxTokens: 3 });
      throw new Error('Again');
    });
    const mesh = await startMesh([flaky, agent('ask', () => askFor(9))], settings);

    const results = await mesh.workflow('run', [
      { id: 'a', agent: 'flaky', task: 'a', budgetUsd: 0.07, retry: { ...RETRY, maxAttempts: 9 } },
      { id: 'b', agent: 'ask', task: 'b' },
    ]);

    expect(results).toMatchObject([{ errorCode: OVER.code, metadata: { costUsd: 0.06 } }, { output: 'Done' }]);
    expect(results[0].error).toMatch(/The step "a" of the run "run" has used \$0.06 .* Raise the step's budgetUsd/);
    expect(model.requests).toHaveLength(3);
  });

  test('code gets a typed error, keeps its results, and goes on under the same id with more', async () => {
    const { model, settings } = await centsModel();
    const flow = workflow('flow', async (ctx) => [await ctx.callAgent('ask', 'a'), await ctx.callAgent('ask', 'b')]);
    const mesh = await startMesh([flow, agent('ask', () => askFor(3))], settings);
    const run = async (budgetUsd) => (await mesh.runs.start(flow, undefined, { id: 'run', budgetUsd })).result();

    expect(await failureOf(run(0.05))).toMatchObject({
      ...OVER,
      retryable: false,
      details: { runId: 'run', budgetUsd: 0.05, spentUsd: 0.03, neededUsd: 0.03 },
    });
    expect((await mesh.runs.get('run'))?.steps.map(({ output }) => output)).toEqual(['Done', undefined]);
    expect(await run(0.06)).toEqual(['Done', 'Done']);
    expect(model.requests).toHaveLength(2);
  });

  test('ctx.callAgent() takes a budget of its own', async () => {
    const { model, settings } = await centsModel();
    const flow = workflow('flow', (ctx) => ctx.callAgent('ask', 'a', { budgetUsd: 0.02 }));
    const mesh = await startMesh([flow, agent('ask', () => askFor(3))], settings);

    await expect((await mesh.runs.start(flow)).result()).rejects.toMatchObject(OVER);
    expect(model.requests).toEqual([]);
  });

  test('a tree of runs shares the budget of its root, which a retry raises for all', async () => {
    const { model, settings } = await centsModel();
    const leaf = workflow('leaf', () => askFor(3), { budgetUsd: 5 });
    const branch = workflow('branch', (ctx) => ctx.map([1, 2], () => ctx.child(leaf)));
    const root = workflow('root', (ctx) => ctx.map([1, 2], () => ctx.child(branch)), { budgetUsd: 0.1 });
    const mesh = await startMesh([root, branch, leaf], settings);
    const run = await mesh.runs.start(root);

    await expect(run.result()).rejects.toMatchObject({ ...OVER, details: { runId: run.id } });
    expect(model.requests).toHaveLength(3);
    await (await mesh.runs.retry(run.id, { budgetUsd: 0.12 })).result();

    expect(model.requests).toHaveLength(4);
    const costs = await mesh.runs.costs(run.id);
    expect(costs).toMatchObject({ costUsd: 0.12, reservedUsd: 0, byStep: { 'map[0]': 0.06, 'map[1]': 0.06 } });
  });

  test("an AutoAgent's loop stops at the budget", async () => {
    const reply = { ...writes('throw new Error("no")'), usage: { input: 1, output: 4000 } };
    const model = await serve(() => reply, { model: 'cheap' });
    const mesh = await startMesh([Analyst], { ...model.settings, llmPrices: { cheap: { input: 0, output: 10 } } });

    const results = await mesh.workflow('run', [{ agent: 'analyst', task: 'Sum', retry: RETRY }], { budgetUsd: 0.1 });

    expect(results).toMatchObject([{ errorCode: OVER.code, metadata: { costUsd: 0.08 } }]);
    expect(model.requests).toHaveLength(2);
  });

  test('a model of unknown price is refused with the remedy, even in a child', async () => {
    const { model } = await centsModel();
    const child = workflow('child', () => askFor(3));
    const parent = workflow('parent', (ctx) => ctx.child(child), { budgetUsd: 1 });
    const mesh = await startMesh([parent], model.settings);

    const error = await failureOf((await mesh.runs.start(parent)).result());

    expect(error).toMatchObject({ code: 'MODEL_UNPRICED', message: expect.stringMatching(/LLM_PRICES.*"cents"/) });
    expect(model.requests).toEqual([]);
  });

  test('whatever runs side by side, what is spent or at stake stays within every budget', async () => {
    let tally = { all: { now: 0, peak: 0 }, groups: [] };
    const pay = (ctx, { max, share, turns }, counters) =>
      ctx.spend('pay', { maxUsd: max / 100 }, async (settle) => {
        const used = Math.round(max * share);
        for (const each of counters) {
          each.now += max;
          each.peak = Math.max(each.peak, each.now);
        }
        for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
        for (const each of counters) each.now -= max - used;
        settle({ usd: used / 100 });
      });
    const payAll = (ctx, { calls, index }) =>
      ctx.map(calls, (call) => pay(ctx, call, [tally.all, tally.groups[index]]), { settle: true });
    const child = workflow('child', payAll);
    const root = workflow('root', (ctx, groups) =>
      ctx.map(groups, ({ calls, cents, isChild }, index) =>
        isChild
          ? ctx.child(child, { calls, index }, { budgetUsd: cents / 100 })
          : ctx.step('group', () => payAll(ctx, { calls, index }), { budgetUsd: cents / 100 }),
      ),
    );
    const mesh = await startMesh([root, child], { telemetryEnabled: false });
    const call = fc.record({ max: fc.nat(8), share: fc.constantFrom(0, 0.3, 1), turns: fc.nat(4) });
    const group = fc.record({ calls: fc.array(call, { maxLength: 6 }), cents: fc.nat(25), isChild: fc.boolean() });

    const holds = async (groups, cents) => {
      tally = { all: { now: 0, peak: 0 }, groups: groups.map(() => ({ now: 0, peak: 0 })) };
      const run = await mesh.runs.start(root, JSON.parse(JSON.stringify(groups)), { budgetUsd: cents / 100 });
      const outcomes = await run.result();

      expect(tally.all.peak).toBeLessThanOrEqual(cents);
      expect(await mesh.runs.costs(run.id)).toMatchObject({ costUsd: tally.all.now / 100, reservedUsd: 0 });
      for (const [index, { calls, cents: own }] of groups.entries()) {
        expect(tally.groups[index].peak).toBeLessThanOrEqual(own);
        // Nor is a call refused that would have fitted in the end.
        const left = Math.min(cents - tally.all.now, own - tally.groups[index].now);
        const refused = calls.filter((_call, at) => outcomes[index][at].status === 'rejected');
        expect(refused.filter(({ max }) => max <= left)).toEqual([]);
      }
    };
    const property = fc.asyncProperty(fc.array(group, { maxLength: 4 }), fc.nat(40), holds);
    await fc.assert(property, { seed: 20_270_105, numRuns: 80 });
  });
});

describe('waiting for room', () => {
  test('calls that turn out cheap all run, although their worst cases do not fit together', async () => {
    const { settings } = await centsModel({ usage: { input: 1, output: 1 } });
    const mesh = await startMesh([agent('ask', () => askFor(5))], settings);

    expect(countOf(await mesh.workflow('run', stepsOf(6, 'ask'), { budgetUsd: 0.1 }), 'output', 'Done')).toBe(6);
  });

  test("reservations that hold others do not wait for each other's end", async () => {
    const nested = (ctx) => ctx.spend('outer', { maxUsd: 0.05 }, () => ctx.spend('inner', { maxUsd: 0.05 }, free));
    const flow = workflow('flow', (ctx) => Promise.all([nested(ctx), nested(ctx)]), { budgetUsd: 0.1 });
    const mesh = await startMesh([flow]);

    await expect((await mesh.runs.start(flow)).result()).rejects.toMatchObject(OVER);
  });

  test('work that hangs past its timeout counts as spent, and is not waited for', async () => {
    const [clock, started] = [new TestClock(), deferred()];
    const hang = () => new Promise(() => started.resolve());
    const flow = workflow('flow', async (ctx) => {
      await ctx.step('slow', () => ctx.spend('hang', { maxUsd: 0.08 }, hang), { timeoutMs: 10 }).catch(free);
      await ctx.spend('next', { maxUsd: 0.08 }, free);
    });
    const mesh = await startMesh([flow], { clock });
    const run = await mesh.runs.start(flow, undefined, { budgetUsd: 0.1 });
    await started.promise;
    await clock.advance(10);

    await expect(run.result()).rejects.toMatchObject(OVER);
    expect(await mesh.runs.costs(run.id)).toMatchObject({ costUsd: 0, reservedUsd: 0.08 });
  });
});

describe('what a step sets going', () => {
  test("a peer's answer is paid by the asker, whose step is not retried", async () => {
    const { model, settings } = await centsModel();
    const asker = agent('asker', async function () {
      await this.peers.request('expert', { task: 'first' });
      return this.peers.request('expert', { task: 'second' });
    });
    const mesh = await startMesh([asker, agent('expert', () => askFor(3))], settings);

    const results = await mesh.workflow('run', [{ agent: 'asker', task: 'a', retry: RETRY }], { budgetUsd: 0.05 });

    expect(results).toMatchObject([{ errorCode: OVER.code, metadata: { costUsd: 0.03 } }]);
    expect((await mesh.runs.failures('run')).filter(({ retryAt }) => retryAt)).toEqual([]);
    expect(model.requests).toHaveLength(1);
  });

  // Each way is given the work to do, which goes on until the run has ended.
  test.each([
    ['a notification handler', ({ me }) => me.peers.notify('listener', {})],
    ['a notification that a handler passes on', ({ me }) => me.peers.notify('relay', {})],
    ['a handler that goes on after its answer', ({ me }) => me.peers.request('listener', {})],
    ['a promise that nobody awaits', ({ work }) => void work()],
    ['runs.start()', ({ mesh }) => mesh.runs.start('other').then(free)],
    ['mesh.emit()', ({ mesh }) => mesh.emit('go').then(free)],
    ['a run started after the step', ({ mesh, ended }) => void ended.then(() => mesh.runs.start('other'))],
    ['ask() after the step', ({ mesh, ended }) => void ended.then(() => mesh.getAgent('listener').ask('Work'))],
  ])('%s cannot pass the cap', async (_way, setGoing) => {
    const { model, settings } = await centsModel();
    const [ended, outcomes] = [deferred(), []];
    const work = async () => {
      await ended.promise;
      for (const cents of [3, 3]) outcomes.push(await askFor(cents).catch(({ code }) => code));
    };
    const listener = agent('listener', work, {
      onPeerNotify: work,
      async onPeerRequest(message) {
        await this.peers.respond(message, 'Soon');
        await work();
      },
    });
    const relay = agent('relay', free, { onPeerNotify: () => relay.peers.notify('listener', {}) });
    const me = agent('me', () => setGoing({ me, mesh, work, ended: ended.promise }));
    const other = workflow('other', work, { triggers: [{ event: 'go' }] });
    const mesh = await startMesh([me, listener, relay, other], settings);

    expect(await mesh.workflow('run', stepsOf(1, 'me'), { budgetUsd: 0.05 })).toMatchObject([{ status: 'success' }]);
    ended.resolve();
    await until(() => outcomes.length === 2);

    expect(outcomes).toEqual(['Done', OVER.code]);
    expect(model.requests).toHaveLength(1);
    expect((await mesh.runs.get('run'))?.costUsd).toBe(0.03);
  });

  test('a call that is left in flight is charged its worst case', async () => {
    const model = await serve([{ text: 'A', breakOff: 'hang' }], { model: 'cents' });
    const hasty = agent('hasty', async () => {
      askFor(3).catch(free);
      await model.received(1);
    });
    const mesh = await startMesh([hasty], { ...model.settings, ...PRICES });

    await mesh.workflow('run', stepsOf(1, 'hasty'), { budgetUsd: 0.05 });

    expect((await mesh.runs.get('run'))?.costUsd).toBe(0.03);
  });
});
