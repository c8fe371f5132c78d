import { TestClock } from '@jarvis/testing';
import { task, workflow } from '@jarvis/workflow';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { agent, deferred, parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';

const no = (message = 'No') => Promise.reject(new Error(message));
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

function warnings() {
  const lines = [];
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((line) => lines.push(String(line)) > 0);
  onTestFinished(() => spy.mockRestore());
  return lines;
}

describe('steps of one name, side by side, after work that is not a step', () => {
  const payAll = (options) =>
    agent('work', async (_task, ctx) => {
      const bothStarted = deferred();
      let started = 0;
      const pay = async (customer) => {
        // The second attempt reaches the steps in the other order.
        for (let turn = 0; turn < ((customer === 'A') === (ctx.attempt === 1) ? 1 : 3); turn++) await nextTurn();
        const work = () =>
          (++started === 2 && bothStarted.resolve()) || bothStarted.promise.then(() => `receipt ${customer}`);
        return ctx.step('pay', work, options(customer));
      };
      const receipts = await Promise.all(['A', 'B'].map(pay));
      return ctx.attempt === 1 ? no() : receipts;
    });
  const STEPS = [{ agent: 'work', task: 'Go', retry: { backoff: 'none' } }];

  test('keep their own results if they have an input', async () => {
    const lines = warnings();
    const mesh = await startMesh([payAll((input) => ({ input }))], { logLevel: 'warn' });

    expect(await mesh.workflow(STEPS)).toMatchObject([{ output: ['receipt A', 'receipt B'] }]);
    expect(lines).toEqual([]);
  });

  test('are warned of if they have none', async () => {
    const lines = warnings();
    await (await startMesh([payAll(() => ({}))], { logLevel: 'warn' })).workflow(STEPS);

    expect(lines).toEqual([expect.stringMatching(/steps named ..pay.. were started side by side.*input/)]);
  });
});

describe('signals in a loop', () => {
  test('waitForAnySignal takes them one at a time, in the order sent', async () => {
    const clock = new TestClock();
    const flow = workflow('flow', async (ctx) => {
      await ctx.sleep(1000);
      const seen = [];
      while (seen.at(-1)?.name !== 'checkout') seen.push(await ctx.waitForAnySignal(['checkout', 'add']));
      return seen;
    });
    const mesh = await startMesh([flow], { clock });
    const { id, result } = await mesh.runs.start(flow);
    for (const [name, payload] of [
      ['add', 1],
      ['add', 2],
      ['checkout', 3],
    ])
      await mesh.runs.signal(id, name, payload);
    await clock.advance(1000);

    expect(await result()).toEqual([
      { name: 'add', payload: 1 },
      { name: 'add', payload: 2 },
      { name: 'checkout', payload: 3 },
    ]);
  });

  test('the wait of the latest round gets the signal, and not the losers of earlier races', async () => {
    const [clock, lines] = [new TestClock(), warnings()];
    const flow = workflow('flow', async (ctx) => {
      for (let round = 1; ; round++) if (await Promise.race([ctx.waitForSignal('go'), ctx.sleep(1000)])) return round;
    });
    const mesh = await startMesh([flow], { clock, logLevel: 'warn' });
    const { id, result } = await mesh.runs.start(flow);
    await clock.advance(2500);
    await mesh.runs.signal(id, 'go', true);

    expect(await result()).toBe(3);
    expect(lines.join()).toContain('waitForAnySignal');
  });
});

test('code that parking has dropped is warned of when it goes on', async () => {
  const [clock, lines, slow] = [new TestClock(), warnings(), deferred()];
  const flow = workflow('flow', (ctx) =>
    Promise.all([ctx.waitForSignal('go'), slow.promise.then(() => ctx.step('notify', () => {}))]),
  );
  const mesh = await startMesh([flow], { clock, logLevel: 'warn' });
  await mesh.runs.start(flow);
  await parked(mesh, clock);

  slow.resolve();

  await until(() => lines.join().includes('not a step, so \\"notify\\" will not run'));
  expect(lines).toHaveLength(1);
});

describe('undoing after parking', () => {
  async function failLate(book) {
    const [clock, log] = [new TestClock(), []];
    const booker = agent('book', (_task, ctx) => log.push('mail agent') && book(ctx, 'agent', log));
    const flow = workflow('flow', async (ctx) => {
      await ctx.map(['a', 'b'], (item) => log.push(`mail ${item}`) && book(ctx, item, log), { concurrency: 1 });
      await ctx.callAgent('book', 'Go');
      await ctx.waitForSignal('go');
      throw new Error('Declined');
    });
    const mesh = await startMesh([flow, booker], { clock });
    const { id } = await mesh.runs.start(flow);
    await parked(mesh, clock);
    await mesh.runs.signal(id, 'go');
    await statusIs(mesh, id, 'failed');
    return log;
  }

  test('finds tasks by name, and runs no finished function again', async () => {
    const undone = [];
    const seat = task('seat', (item) => item, { compensate: () => undone.push('seat') });
    const room = task('room', (item) => seat(item).then(() => `${item} id`), {
      compensate: (id, item) => undone.push(`${item} by ${id}`),
    });

    expect(await failLate((_ctx, item) => room(item))).toEqual(['mail a', 'mail b', 'mail agent']);
    expect(undone).toEqual(['agent by agent id', 'b by b id', 'a by a id']);
  });

  test('does not go by the name of a task that is defined in a run', async () => {
    const local = (item, log) => task(`local ${item}`, () => {}, { compensate: () => log.push(`undo ${item}`) })();
    const log = await failLate((_ctx, item, entries) => local(item, entries));

    expect(log.slice(3)).toEqual(['mail agent', 'undo agent', 'mail b', 'undo b', 'mail a', 'undo a']);
  });

  test('hands a task’s compensation the input as its schema gave it', async () => {
    const undone = [];
    const input = z.object({ currency: z.string().default('EUR') });
    const charge = task('charge in a currency', () => {}, {
      input,
      compensate: (_result, order) => undone.push(order),
    });

    await failLate(() => charge({}));

    expect(undone).toEqual(Array(3).fill({ currency: 'EUR' }));
  });

  test('finds closures by replay', async () => {
    const log = await failLate((ctx, item, entries) =>
      ctx.step('book', () => {}, { compensate: () => entries.push(`undo ${item}`) }),
    );
    expect(log.filter((entry) => entry.startsWith('undo'))).toEqual(['undo agent', 'undo b', 'undo a']);
  });
});

describe('going again after a failure', () => {
  async function twice(code, again = (mesh) => mesh.runs.retry('run')) {
    const [log, world] = [[], { isUp: false }];
    const flow = workflow('flow', (ctx) =>
      code(ctx, (name, needsWorld) =>
        ctx.step(name, () => (needsWorld && !world.isUp ? no(`${name} is down`) : log.push(name))),
      ),
    );
    const mesh = await startMesh([flow]);
    await expect((await mesh.runs.start(flow, undefined, { id: 'run' })).result()).rejects.toThrow();
    world.isUp = true;
    await (await again(mesh)).result();
    return log;
  }
  const payThenMail = async (_ctx, act) => {
    await act('card', true).catch(() => act('bank'));
    await act('mail', true);
  };

  test.each([
    ['a retry', undefined],
    ['the same id', (mesh) => mesh.runs.start('flow', undefined, { id: 'run' })],
    ['a fork', (mesh) => mesh.runs.fork('run', { from: 'mail' })],
  ])('by %s does not take both ways of a try', async (_name, again) => {
    expect(await twice(payThenMail, again)).toEqual(['bank', 'mail']);
  });

  test.each([
    ['throws it again', (error) => error],
    ['gives it as the cause', (cause) => new Error('Unpaid', { cause })],
    ['quotes it', (error) => new Error(`Unpaid: ${error.message}`)],
  ])('does a caught failure again if the code %s', async (_name, wrap) => {
    const code = (_ctx, act) =>
      act('card', true).catch((error) => act('alert').then(() => Promise.reject(wrap(error))));
    expect(await twice(code)).toEqual(['alert', 'card']);
  });

  test('does failed items again', async () => {
    const code = async (ctx, act) => {
      const outcomes = await ctx.map(['a', 'b'], (item) => act(item, item === 'a'), { settle: true, concurrency: 1 });
      await act('report');
      if (outcomes.some(({ status }) => status === 'rejected')) throw new Error('Some failed');
    };
    expect(await twice(code)).toEqual(['b', 'report', 'a']);
  });

  test.each([
    ['caught', (ctx) => ctx.callAgent('card', 'Pay').catch(() => ({ status: 'failure' }))],
    ['returned by ask()', (_ctx, card) => card.ask('Pay')],
  ])('does not call an agent again whose failure was %s', async (_how, pay) => {
    let [calls, isUp] = [0, false];
    const card = agent('card', () => ++calls && no('Declined'));
    const flow = workflow('flow', async (ctx) => {
      if ((await pay(ctx, card)).status === 'failure') await ctx.step('bank', () => {});
      await ctx.step('mail', () => isUp || no('Mail is down'));
    });
    const mesh = await startMesh([flow, card]);
    await expect((await mesh.runs.start(flow, undefined, { id: 'run' })).result()).rejects.toThrow('Mail is down');
    isUp = true;

    await (await mesh.runs.retry('run')).result();

    expect(calls).toBe(1);
  });

  test('does not take the first way when the second failed halfway', async () => {
    const code = (ctx, act) =>
      act('card', true).catch(() => ctx.step('fallback', () => act('bank').then(() => act('receipt', true))));
    expect(await twice(code)).toEqual(['bank', 'receipt']);
  });

  test('takes a quoted message for the latest failure that has it', async () => {
    const code = async (_ctx, act) => {
      await act('post', true).catch(() => act('bank'));
      await act('post', true).catch((error) => no(`Unsent: ${error.message}`));
    };
    expect(await twice(code)).toEqual(['bank', 'post']);
  });

  test('by an agent’s own retry keeps its way too, and says so if that leads nowhere', async () => {
    const [log, lines] = [[], warnings()];
    const worker = agent('work', async (_task, ctx) => {
      await ctx
        .step('card', ({ attempt }) => log.push('card') && no(`Declined ${attempt}`))
        .catch(() => ctx.step('bank', () => log.push('bank')));
      return { status: 'failure' };
    });

    await (await startMesh([worker], { logLevel: 'warn' })).workflow([
      { agent: 'work', task: 'Go', retry: { backoff: 'none' } },
    ]);

    expect(log).toEqual(['card', 'bank']);
    expect(lines).toEqual([expect.stringMatching(/kept the failure of .*card.*cause/)]);
  });

  test('by the same id leaves a run alone that has undone its steps', async () => {
    const log = [];
    const flow = workflow('flow', (ctx) =>
      ctx.step('charge', () => log.push('charge'), { compensate: () => log.push('refund') }).then(() => no('Declined')),
    );
    const mesh = await startMesh([flow]);

    for (const _start of [1, 2])
      await expect((await mesh.runs.start(flow, undefined, { id: 'run' })).result()).rejects.toThrow('Declined');

    expect(log).toEqual(['charge', 'refund']);
  });
});

describe('the same id again', () => {
  const spendAll = async (ctx) => {
    for (let n = 0; n < 5; n++) await ctx.spend('call', { maxUsd: 1 }, () => {});
  };

  test('keeps a budget that it leaves out', async () => {
    const flow = workflow('flow', spendAll, { budgetUsd: 4 });
    const mesh = await startMesh([flow, agent('work', (_task, ctx) => spendAll(ctx))]);

    for (const options of [{ budgetUsd: 2 }, {}]) {
      await (await mesh.runs.start(flow, undefined, { id: 'code', ...options })).result().catch(() => {});
      await mesh.workflow('graph', [{ agent: 'work', task: 'Go' }], options);
    }

    expect([await mesh.runs.get('code'), await mesh.runs.get('graph')]).toMatchObject(
      Array(2).fill({ status: 'failed', costUsd: 2 }),
    );
  });

  test('is refused a lower budget than an unfinished run has', async () => {
    const flow = workflow('flow', (ctx) => ctx.waitForSignal('go'));
    const mesh = await startMesh([flow]);
    await mesh.runs.start(flow, undefined, { id: 'run', budgetUsd: 10 });

    await expect(mesh.runs.start(flow, undefined, { id: 'run', budgetUsd: 2 })).rejects.toThrow(
      /budget of \$10.*cancel/,
    );
  });

  test('warns if the version that the run began on is gone', async () => {
    const [dataDir, lines] = [tempFolder(), warnings()];
    const first = await startMesh([workflow('flow', (ctx) => ctx.waitForSignal('go'))], { dataDir });
    await first.runs.start('flow', undefined, { id: 'run' });
    await first.stop();

    await (await startMesh([workflow('flow', () => {}, { version: 2 })], { dataDir, logLevel: 'warn' })).runs.start(
      'flow',
      undefined,
      { id: 'run' },
    );

    expect(lines.join()).toContain('waits for a process that has workflow:flow@1');
  });
});
