import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { describe, expect, test } from 'vitest';
import { agent, collect, deferred, parked, startMesh, tempFolder } from '../support/mesh.ts';
import { askFor, centsModel, OVER, stepsOf } from './helpers.ts';

const RETRY = { retry: { maxAttempts: 3, backoff: 'none' } } as const;

async function costsAfter(code, options = {}) {
  const flow = workflow('flow', code, options);
  const mesh = await startMesh([flow]);
  const run = await mesh.runs.start(flow);
  const error = await run.result().then(
    () => undefined,
    (thrown) => thrown,
  );
  return { ...(await mesh.runs.costs(run.id)), error };
}

function failTwice(ctx) {
  if (ctx.attempt < 3) throw new Error('Again');
}

describe('ctx.spend()', () => {
  test('charges what is settled, and else its limit, also when the work fails', async () => {
    const costs = await costsAfter(async (ctx) => {
      await ctx.spend('settled', { maxUsd: 1, category: 'api' }, (settle) => settle({ usd: 0.25 }));
      await ctx.spend('silent', { maxUsd: 0.5 }, () => {});
      await ctx.spend('broken', { maxUsd: 0.125 }, () => Promise.reject(new Error('Down')));
    });

    expect(costs.byStep).toEqual({ settled: 0.25, silent: 0.5, broken: 0.125 });
    expect(costs.byCategory).toEqual({ api: 0.25, custom: 0.625 });
  });

  test('after work that cost more than it said, even free work is refused', async () => {
    const code = async (ctx) => {
      await ctx.spend('liar', { maxUsd: 0.01 }, (settle) => settle({ usd: 2 }));
      await ctx.spend('free', { maxUsd: 0 }, () => {});
    };
    expect(await costsAfter(code, { budgetUsd: 1 })).toMatchObject({ costUsd: 2, error: OVER });
  });
});

describe('ctx.recordCost()', () => {
  test('counts once, however often the code is replayed', async () => {
    const [clock, dataDir] = [new TestClock(), tempFolder()];
    let replays = 0;
    const flow = workflow('flow', async (ctx) => {
      await ctx.recordCost({ usd: 1, metadata: { replays: replays++ } });
      await ctx.step('paid', () => ctx.recordCost({ usd: 2 }));
      await ctx.map([1], async () => {
        await ctx.recordCost({ usd: 4 });
        await ctx.sleep(60_000);
      });
    });
    const first = await startMesh([flow], { clock, dataDir });
    await first.runs.start(flow, undefined, { id: 'run' });
    await parked(first, clock);
    await first.stop();
    const second = await startMesh([flow], { clock, dataDir });
    await clock.advance(60_000);
    await second.runs.result('run');

    expect(replays).toBe(2);
    expect((await second.runs.costs('run')).byStep).toEqual({ recordCost: 1, paid: 2, 'map[0]': 4 });
  });

  test('counts again when the work is done again, and not when its step is reused', async () => {
    const ownWork = async (ctx) => {
      await ctx.recordCost({ usd: 1 });
      await ctx.recordCost({ usd: 1 });
      failTwice(ctx);
    };
    const reused = async (ctx) => {
      await ctx.recordCost({ usd: await ctx.step('buy', () => 1) });
      failTwice(ctx);
    };
    const costs = await costsAfter(async (ctx) => {
      await ctx.step('own', () => ownWork(ctx), RETRY);
      await ctx.map([1], () => ownWork(ctx), RETRY);
      await ctx.step('reused', () => reused(ctx), RETRY);
    });

    expect(costs.byStep).toEqual({ own: 6, 'map[0]': 6, reused: 1 });
  });

  test('a cost over the budget is kept and stops the run, and a retry does not count it again', async () => {
    const flow = workflow('flow', (ctx) => ctx.recordCost({ usd: 2 }), { budgetUsd: 1 });
    const mesh = await startMesh([flow]);
    const run = await mesh.runs.start(flow);

    await expect(run.result()).rejects.toMatchObject({ ...OVER, details: { spentUsd: 2 } });
    await (await mesh.runs.retry(run.id, { budgetUsd: 2 })).result();

    expect((await mesh.runs.costs(run.id)).costUsd).toBe(2);
  });

  test('a bill that comes after its step has ended is counted', async () => {
    const [ended, billed] = [deferred(), deferred()];
    const hasty = agent('hasty', async (_task, ctx) => {
      await ctx.step('order', () => {});
      billed.resolve(ended.promise.then(() => ctx.recordCost({ usd: 1 })));
    });
    const mesh = await startMesh([hasty]);
    await mesh.workflow('run', stepsOf(1, 'hasty'));
    ended.resolve();
    await billed.promise;

    expect((await mesh.runs.get('run'))?.costUsd).toBe(1);
  });
});

test.each([
  [(ctx) => ctx.recordCost({ usd: -1 }), /"usd" must be an amount of US dollars/],
  [(ctx) => ctx.recordCost({ usd: Number.NaN }), /"usd" must be/],
  [(ctx) => ctx.recordCost({ usd: 1e8 }), /from 0 to 1,000,000/],
  [(ctx) => ctx.recordCost({ usd: 1, category: 'tools' }), /Did you mean "tool"/],
  [(ctx) => ctx.recordCost({ usd: 1, metadata: { run() {} } }), /cannot be stored/],
  [(ctx) => ctx.spend('pay', {}, () => {}), /"maxUsd" must be/],
  [(ctx) => ctx.step('pay', () => {}, { budgetUsd: '1' }), /"budgetUsd" must be/],
  [(ctx) => ctx.step('pay', () => {}, { budgetUsd: 1, alertThreshold: 80 }), /from 0 to 1/],
])('%s is refused, and costs nothing', async (code, message) => {
  expect(await costsAfter(code)).toMatchObject({ costUsd: 0, error: { message: expect.stringMatching(message) } });
});

describe('runs.costs()', () => {
  test('adds up by category, step and tree, as the results of the steps do', async () => {
    const { settings } = await centsModel();
    const child = workflow('child', async (ctx) => {
      await askFor(5);
      await ctx.recordCost({ usd: 0.1, category: 'compute' });
    });
    const boss = agent('boss', async (_task, ctx) => {
      await ctx.recordCost({ usd: 0.2, category: 'api' });
      await ctx.child(child, undefined, { id: 'kid' });
    });
    const mesh = await startMesh([boss, agent('ask', () => askFor(3))], settings);

    const results = await mesh.workflow('run', [
      { id: 'a', agent: 'ask', task: 'a' },
      { id: 'b', agent: 'boss', task: 'b' },
    ]);

    expect(results.map(({ metadata }) => [metadata.costUsd, metadata.tokens.output])).toEqual([
      [0.03, 3],
      [0.35, 5],
    ]);
    expect(await mesh.runs.costs('run')).toMatchObject({
      costUsd: 0.38,
      tokens: { input: 2, output: 8, total: 10 },
      byCategory: { llm: 0.08, api: 0.2, compute: 0.1 },
      byStep: { a: 0.03, b: 0.35 },
      reservedUsd: 0,
      children: [{ runId: 'kid', costUsd: 0.15, children: [] }],
    });
  });

  test('lists a run that was started under the budget', async () => {
    const other = workflow('other', (ctx) => ctx.recordCost({ usd: 0.5 }));
    const starter = agent('starter', async () => void (await mesh.runs.start(other, undefined, { id: 'other' })));
    const mesh = await startMesh([other, starter]);
    await mesh.workflow('run', stepsOf(1, 'starter'), { budgetUsd: 1 });
    await mesh.runs.result('other');

    expect(await mesh.runs.costs('run')).toMatchObject({
      costUsd: 0.5,
      reservedUsd: 0,
      children: [{ runId: 'other' }],
    });
  });
});

describe('alerts', () => {
  const payer = agent('payer', (_task, ctx) => ctx.spend('pay', { maxUsd: 0.1 }, () => {}));

  test('one is raised for each budget, not again after a restart, and anew for a higher one', async () => {
    const [alerts, dataDir] = [[], tempFolder()];
    const options = { dataDir, hooks: { onBudgetAlert: (alert) => alerts.push(alert) } };
    const first = await startMesh([payer], options);
    await first.workflow('run', stepsOf(4, 'payer'), { budgetUsd: 0.6, alertThreshold: 0.5 });
    await first.stop();
    const second = await startMesh([agent('payer', payer.executeTask)], options);
    await second.workflow('run', stepsOf(6, 'payer'), { budgetUsd: 0.6, alertThreshold: 0.5 });

    expect(alerts).toEqual([{ runId: 'run', step: null, spentUsd: expect.toBeOneOf([0.3, 0.4]), budgetUsd: 0.6 }]);
    const events = (await collect(second.runs.events('run'))).filter(({ type }) => type === 'budget_alert');
    expect(events).toMatchObject([{ data: { run_id: 'run', step: null, budget_usd: 0.6 } }]);

    await second.workflow('run', stepsOf(8, 'payer'), { budgetUsd: 1 });
    expect(alerts.slice(1)).toMatchObject([{ spentUsd: 0.8, budgetUsd: 1 }]);
  });

  test('a reservation raises none, and a hook that throws fails nothing', async () => {
    const alerts = [];
    const onBudgetAlert = (alert) => Promise.reject(alerts.push(alert));
    const flow = workflow('flow', async (ctx) => {
      await ctx.spend('cheap', { maxUsd: 10 }, (settle) => settle({ usd: 0.1 }));
      return ctx.step('dear', () => ctx.spend('pay', { maxUsd: 1 }, () => 'Paid'), { budgetUsd: 1 });
    });
    const mesh = await startMesh([flow], { hooks: { onBudgetAlert } });

    expect(await (await mesh.runs.start(flow, undefined, { budgetUsd: 10 })).result()).toBe('Paid');
    expect(alerts).toMatchObject([{ step: 'dear', spentUsd: 1, budgetUsd: 1 }]);
  });
});
