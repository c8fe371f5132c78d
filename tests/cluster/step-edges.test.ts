import { UnifiedMemory } from '@jarvis/memory';
import { workflow } from '@jarvis/workflow';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SqliteStore } from '../../packages/store/src/sqlite/sqlite-store.ts';
import { stepsOf } from '../budgets/helpers.ts';
import { Analyst, calls, done, STEP, tool } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { agent, collect, statusIs, until } from '../support/mesh.ts';
import { onEachBackend } from './helpers.ts';

const SEND = { title: 'Send it?', content: 'To everyone', category: 'critical_action' };
const remoteRuns = async (mesh, role) => (await mesh.runs.list({ workflow: `remote:${role}` })).items;

onEachBackend((cluster, sharesStore) => {
  test('an agent that is called by one on another node is told of the run that users know', async () => {
    const node = cluster();
    const tell = (role) => agent(role, ({ context }) => context.workflowId);
    const ask = agent('ask', (_task, ctx) => ctx.map(['near', 'far'], (role) => ctx.callAgent(role, 'Go')));
    await node([ask, tell('near')]);
    const owner = await node([tell('far')]);
    expect(await owner.workflow('run', stepsOf(1, 'ask'))).toMatchObject([{ output: ['run', 'run'] }]);
  });

  test('a fork does its steps again on the other node, and a remote run itself is not forked', async () => {
    const node = cluster();
    const execute = vi.fn(({ task }) => task);
    const worker = await node([agent('work', execute)]);
    const owner = await node();
    const steps = ['a', 'b'].map((id) => ({ id, agent: 'work', task: id }));
    await owner.workflow('run', steps);

    await (await owner.runs.fork('run', { from: 'b' })).result();

    expect(execute.mock.calls.map(([{ task }]) => task).sort()).toEqual(['a', 'b', 'b']);
    const { id } = (await remoteRuns(worker, 'work')).at(-1);
    await expect(worker.runs.fork(id, { from: 'a' })).rejects.toThrow('for the run "run". Fork that run');
  });

  test.each(['in memory', 'parked'])('a yielded step that its workflow gives up is called off: %s', async (state) => {
    const node = cluster();
    const send = agent('send', async (_task, ctx) => {
      await ctx.hitl.request(SEND);
      return { status: 'yield' };
    });
    const flow = workflow('flow', (ctx) => Promise.race([ctx.callAgent('send', 'Go'), ctx.waitForSignal('enough')]));
    const worker = await node([send]);
    const owner = await node([flow]);
    const run = await owner.runs.start(flow);
    for await (const { type } of owner.runs.events(run.id)) if (type === 'step_yielded') break;
    if (state === 'parked') await until(() => owner.getDiagnostics().activeRuns === 0);

    await owner.runs.signal(run.id, 'enough', 'given up');

    expect(await run.result()).toBe('given up');
    await statusIs(worker, (await remoteRuns(worker, 'send'))[0].id, 'cancelled');
    expect(await worker.hitl.pending()).toEqual([]);
  });

  test.each(['in memory', 'parked'])('a step is not done again to undo it after a prune: %s', async (state) => {
    const node = cluster();
    const log = [];
    const booker = agent('book', (_task, ctx) =>
      ctx.step('seat', () => log.push('book'), { compensate: () => log.push('release') }),
    );
    const flow = workflow('flow', async (ctx) => {
      await ctx.callAgent('book', 'Go');
      if (state === 'parked') await ctx.waitForSignal('go');
      await ctx.step('prune', () => worker.runs.prune({ olderThanMs: 0 }));
      throw new Error('Declined');
    });
    const worker = await node([booker]);
    const owner = await node([flow]);
    const run = await owner.runs.start(flow);
    if (state === 'parked') {
      await until(() => owner.getDiagnostics().activeRuns === 0);
      await owner.runs.signal(run.id, 'go');
    }

    await expect(run.result()).rejects.toThrow('Declined');

    // A shared store keeps the records of an unfinished run's steps.
    const failures = (await collect(owner.runs.events(run.id))).filter(({ type }) => type === 'compensation_failed');
    expect([log, failures.map(({ data }) => data.error)]).toEqual(
      sharesStore ? [['book', 'release'], []] : [['book'], [expect.stringContaining('its records were pruned')]],
    );
  });

  test('a compensation that fails on another node is reported by the run, and is made again after a retry', async () => {
    const node = cluster();
    const book = vi.fn(() => 1);
    const compensate = vi.fn().mockRejectedValueOnce(new Error('Cannot release'));
    const flow = workflow('flow', async (ctx) => {
      await ctx.callAgent('book', 'Go');
      throw new Error('Declined');
    });
    await node([agent('book', (_task, ctx) => ctx.step('seat', book, { compensate }))]);
    const owner = await node([flow]);
    const run = await owner.runs.start(flow);

    await expect(run.result()).rejects.toThrow('Declined');
    await expect((await owner.runs.retry(run.id)).result()).rejects.toThrow('Declined');

    const failures = (await collect(owner.runs.events(run.id))).filter(({ type }) => type === 'compensation_failed');
    expect(failures).toMatchObject([{ step_id: 'book', data: { error: 'Cannot release' } }]);
    expect([book.mock.calls.length, compensate.mock.calls.length]).toEqual([1, 2]);
  });

  test("a model's gated call on another node is made once, and its turns go to a shared store's ledger", async () => {
    const node = cluster();
    const pay = vi.fn(() => 'paid');
    const model = await serve([calls('pay', {}), done(1)]);
    const analyst = Object.assign(new Analyst(), { tools: [tool('pay', pay, { needsApproval: true })] });
    const worker = await node([analyst], model.settings);
    const results = (await node()).workflow('run', [STEP]);

    await worker.hitl.resolve((await until(async () => (await worker.hitl.pending())[0])).id, 'approved');

    expect(await results).toMatchObject([{ output: 1 }]);
    expect([pay.mock.calls.length, model.requests.length]).toEqual([1, 2]);
    const workflowId = sharesStore ? 'run' : (await remoteRuns(worker, 'analyst'))[0].id;
    const { episodic } = new UnifiedMemory({ workflowId, agentId: 'analyst', store: analyst.store });
    expect(await episodic.fullHistory()).toMatchObject([{ action: 'pay' }, { action: 'done' }]);
  });

  if (sharesStore) return;

  test('a retry of many steps that failed elsewhere does not read the journal for each', async () => {
    const node = cluster();
    const spend = agent('spend', async (_task, ctx) => {
      await ctx.recordCost({ usd: 0.01 });
      throw new Error('Not yet');
    });
    await node([spend]);
    const owner = await node();
    await owner.workflow('run', stepsOf(20, 'spend'));
    const readJournal = vi.spyOn(SqliteStore.prototype, 'readJournal');
    onTestFinished(() => readJournal.mockRestore());

    expect(await owner.workflow('run', stepsOf(20, 'spend'))).toHaveLength(20);

    expect(readJournal.mock.calls.filter(([id]) => id === 'run').length).toBeLessThan(5);
  });

  test('a step that was waiting on a node that has gone says so, and a retry takes it elsewhere', async () => {
    const node = cluster();
    const first = await node([agent('nap', (_task, ctx) => ctx.sleep(3_600_000))]);
    const owner = await node();
    const results = owner.workflow('run', stepsOf(1, 'nap'));
    await statusIs(owner, 'run', 'waiting');
    await node([agent('nap', () => 'awake')]);

    await first.stop();

    for await (const { type } of owner.runs.events('run')) if (type === 'step_unserved') break;
    await owner.runs.cancel('run');
    await results;
    expect(await owner.workflow('run', stepsOf(1, 'nap'))).toMatchObject([{ output: 'awake' }]);
  });
});
