import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { describe, expect, test, vi } from 'vitest';
import { agent, parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { asked, humanEvents, stepOf } from './helpers.ts';

const HOUR = 3_600_000;
const asking = workflow('asking', (ctx, question) => ctx.requestInput({ question: 'Well?', ...question }));

async function put(question: object, options = {}) {
  const mesh = await startMesh([asking], options);
  const run = await mesh.runs.start(asking, question, { id: 'run' });
  await statusIs(mesh, 'run', 'waiting');
  return { mesh, run, request: await asked(mesh) };
}

describe('answers', () => {
  const choices = ['refund', { value: 'deny', label: 'Turn it down' }, '2'];
  const fields = {
    amount: 'number',
    isUrgent: 'boolean',
    size: { type: 'string', choices: ['S', 'M'] },
    note: { type: 'string', required: false },
  };
  const form = { amount: 1.5, isUrgent: false, size: 'M' };
  const labelled = [
    { value: 'yes', label: 'Ship' },
    { value: 'no', label: 'Hold' },
  ];

  test.each([
    [{ responseType: 'confirm' }, ['maybe', 1, null, ''], ' Yes ', true],
    [{ responseType: 'confirm' }, [], false, false],
    [{ responseType: 'confirm', choices: labelled }, ['wait'], 'hold', false],
    [{ choices }, ['refun', '', true, ['refund']], 'REFUND', 'refund'],
    [{ choices }, [], 'turn it down', 'deny'],
    [{ choices }, [1], 2, '2'],
    [{}, ['', '  ', {}, undefined], 'Zoë\nsecond line', 'Zoë\nsecond line'],
    [
      { fields },
      [
        'text',
        {},
        { ...form, amount: '1,5' },
        { ...form, size: 'XL' },
        { ...form, extra: 1 },
        { ...form, isUrgent: 2 },
      ],
      { amount: '1.5', isUrgent: 'no', size: 'm', note: '' },
      form,
    ],
    [{ responseType: 'form' }, [[]], { any: [1] }, { any: [1] }],
  ])('%j refuses %j and takes %j', async (question, refused, answer, value) => {
    const { mesh, run, request } = await put(question);
    for (const each of refused)
      await expect(mesh.hitl.respond(request.id, each)).rejects.toMatchObject({ code: 'INVALID_RESPONSE' });
    expect((await mesh.hitl.respond(request.id, answer)).status).toBe('resolved');
    expect(await run.result()).toEqual(value);
  });

  test('a refusal lists the choices, and resolve() does not answer a choice', async () => {
    const { mesh, request } = await put({ choices });
    await expect(mesh.hitl.respond(request.id, 'refun')).rejects.toMatchObject({
      message: expect.stringContaining('Did you mean "refund"'),
      details: { validChoices: ['refund', 'deny', '2'] },
    });
    await expect(mesh.hitl.resolve(request.id, 'approved')).rejects.toThrow('Answer it with respond()');
  });

  test('a question that nobody could answer is refused', async () => {
    const { hitl } = await startMesh();
    for (const question of [
      { question: '' },
      { responseType: 'choice' },
      { choices: [] },
      { choices: [{ value: 'a', lable: 'A' }] },
      { responseType: 'text', choices: ['a'] },
      { responseType: 'confirm', choices: ['ship', 'hold'] },
      { fields: { a: 'date' } },
      { fields: { a: { type: 'string', choices: [] } } },
      { fields: { a: { type: 'number', choices: ['1'] } } },
      { timeoutMs: 0 },
      { fallbackPolicy: 'ignore' },
      { retryPolicy: { maxAttempts: 0 } },
      { retryPolicy: { escalationLadder: [{ notifyTo: 'ops' }] } },
    ]) {
      const answer = hitl.requestInput({ question: 'Well?', ...question });
      await expect(answer, JSON.stringify(question)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    }
    expect(await hitl.pending()).toEqual([]);
  });

  test('a question that loses a race is withdrawn', async () => {
    const racing = workflow('racing', (ctx) =>
      Promise.race([ctx.requestInput({ question: 'Well?' }), ctx.waitForSignal('go')]),
    );
    const mesh = await startMesh([racing]);
    const run = await mesh.runs.start(racing);
    await asked(mesh);
    await mesh.runs.signal(run.id, 'go', 'gone');
    expect(await run.result()).toBe('gone');
    expect(await mesh.hitl.pending()).toEqual([]);
  });
});

describe('timeouts', () => {
  test.each([
    [{}, 'INPUT_TIMEOUT'],
    [{ fallbackPolicy: 'fail', fallbackValue: 'x' }, 'INPUT_TIMEOUT'],
    [{ fallbackPolicy: 'complete_with_fallback', fallbackValue: 'x' }, 'x'],
    [{ fallbackPolicy: 'use_default_and_continue', fallbackValue: 'x' }, 'x'],
    [{ fallbackValue: null }, null],
    [{ fallbackValue: 'x', retryPolicy: { maxAttempts: 1, finalFallbackPolicy: 'fail' } }, 'INPUT_TIMEOUT'],
  ])('%j ends in %s', async (question, outcome) => {
    const [clock, onSuspensionExpired] = [new TestClock(), vi.fn()];
    const { mesh, run, request } = await put(
      { timeoutMs: HOUR, ...question },
      { clock, hooks: { onSuspensionExpired } },
    );
    await clock.advance(HOUR - 1);
    expect(await mesh.hitl.pending()).toHaveLength(1);
    await clock.advance(1);
    expect(await run.result().catch((error) => error.code)).toBe(outcome);
    expect(onSuspensionExpired.mock.calls).toMatchObject([[{ id: request.id, status: 'expired' }]]);
    const late = { status: 'already_resolved', resolution: { decision: 'expired' } };
    expect(await mesh.hitl.respond(request.id, 'late')).toMatchObject(late);
  });

  test.each([{ timeoutMs: 1e20 }, { retryPolicy: { intervalMs: Number.POSITIVE_INFINITY } }])(
    '%o never expires',
    async (question) => {
      expect((await put(question)).request.expiresAt).toBeUndefined();
    },
  );

  test('a retry after an expiry asks anew', async () => {
    const clock = new TestClock();
    const { mesh, run, request } = await put({ timeoutMs: HOUR }, { clock });
    await clock.advance(HOUR);
    await statusIs(mesh, 'run', 'failed');
    await mesh.runs.retry('run');
    const { id } = await asked(mesh);
    expect(id).not.toBe(request.id);
    await mesh.hitl.respond(id, 'now');
    expect(await run.result()).toBe('now');
  });

  test.each([
    [HOUR - 1, 'answer'],
    [HOUR, 'fallback'],
  ])('an answer given after %i ms of downtime gives the %s', async (ms, outcome) => {
    const options = { clock: new TestClock(), dataDir: tempFolder() };
    const { mesh, request } = await put({ timeoutMs: HOUR, fallbackValue: 'fallback' }, options);
    await mesh.stop();
    await options.clock.advance(ms);
    await (await startMesh([], options)).hitl.respond(request.id, 'answer');
    await options.clock.advance(HOUR);
    expect(await (await startMesh([asking], options)).runs.result('run')).toBe(outcome);
  });

  test('a question outside any run expires too', async () => {
    const clock = new TestClock();
    const mesh = await startMesh([], { clock });
    const answer = mesh.hitl.requestInput({ question: 'Well?', timeoutMs: HOUR, fallbackValue: 'x' });
    await asked(mesh);
    await clock.advance(HOUR);
    expect(await answer).toBe('x');
  });
});

describe('reminders', () => {
  const escalationLadder = [{ attempt: 3, channelHint: 'pager', notifyTo: 'lead' }];
  const question = { channelHint: 'chat', fallbackValue: 'x', retryPolicy: { maxAttempts: 5, escalationLadder } };
  const notified = () => {
    const sent: string[] = [];
    const onInputRequested = ({ attempt, channelHint, notifyTo = '-' }) =>
      sent.push(`${attempt} ${channelHint} ${notifyTo}`);
    return { sent, options: { clock: new TestClock(), dataDir: tempFolder(), hooks: { onInputRequested } } };
  };
  const reminders = async (mesh) =>
    (await humanEvents(mesh, 'run'))
      .filter(({ data }) => data.attempt)
      .map(({ type, data }) => `${type} ${data.attempt}`);

  test('climb the ladder, and the question expires after the last', async () => {
    const { sent, options } = notified();
    const { mesh, run, request } = await put(question, options);
    expect(request.expiresAt - request.createdAt).toBe(5 * HOUR);
    for (let attempt = 1; attempt <= 5; attempt++) {
      await until(() => sent.length === attempt);
      await parked(mesh, options.clock);
      await options.clock.advance(HOUR);
    }
    expect(await run.result()).toBe('x');
    expect(sent).toEqual(['1 chat -', '2 chat -', '3 pager lead', '4 pager lead', '5 pager lead']);
    expect(await reminders(mesh)).toEqual(
      ['renotified 2', 'escalated 3', 'renotified 3', 'renotified 4', 'renotified 5'].map((end) => `hitl_${end}`),
    );
  });

  test('after downtime only the latest is sent, with the escalation that was missed', async () => {
    const { sent, options } = notified();
    const { mesh, request } = await put(question, options);
    await mesh.stop();
    await options.clock.advance(3.5 * HOUR);
    const later = await startMesh([asking], options);
    await until(() => sent.length === 2);
    await later.hitl.respond(request.id, 'at last');
    expect(await later.runs.result('run')).toBe('at last');
    expect(sent).toEqual(['1 chat -', '4 pager lead']);
    expect(await reminders(later)).toEqual(['hitl_escalated 4', 'hitl_renotified 4']);
  });

  test("a question's policy goes over its agent's, field by field", async () => {
    const retryPolicy = { maxAttempts: 2, intervalMs: undefined };
    const asker = agent('asker', (_task, ctx) => ctx.requestInput({ question: 'Well?', retryPolicy }), {
      defaultHumanRetryPolicy: { maxAttempts: 9, intervalMs: 60_000 },
    });
    const mesh = await startMesh([asker]);
    mesh.workflow('run', [stepOf('asker')]).catch(() => {});
    const { expiresAt, createdAt } = await asked(mesh);
    expect(expiresAt - createdAt).toBe(120_000);
  });
});

describe('engagement and hooks', () => {
  test('the first rule that fits decides', async () => {
    const { hitl } = await startMesh();
    for (const [signals, mode, shouldAsk] of [
      [undefined, 'autonomous', false],
      [{ confidence: 0.85, risk: 0.2, reversibility: 0.5 }, 'autonomous', false],
      [{ confidence: 0, risk: 0.8 }, 'defer', false],
      [{ reversibility: 0.1 }, 'defer', false],
      [{ confidence: 0.49 }, 'require_input', true],
      [{ risk: 0.51 }, 'require_input', true],
      [{ confidence: 0.5, risk: 0.5 }, 'request_input', true],
      [{ reversibility: 0.49 }, 'request_input', true],
    ])
      expect(await hitl.shouldRequestInput(signals)).toMatchObject({ mode, shouldAsk });
    await expect(hitl.shouldRequestInput({ risk: 80 })).rejects.toThrow('a number from 0 to 1');
  });

  test("the agent's hooks and then the mesh's are each called once, across a restart and though they throw", async () => {
    const calls: string[] = [];
    const names = ['onEngagementDecision', 'onInputRequested', 'onSuspensionExpired', 'onInputReceived'];
    const hooksOf = (owner: string) =>
      Object.fromEntries(
        names.map((name) => [
          name,
          async ({ title, mode }) => {
            calls.push(`${owner} ${name} ${title ?? mode}`);
            throw new Error('The hook is broken');
          },
        ]),
      );
    const work = async (_task, ctx) => {
      await ctx.shouldRequestInput({ confidence: 0.3 });
      await ctx.requestInput({ question: 'One', timeoutMs: HOUR, fallbackValue: '' });
      return ctx.requestInput({ question: 'Two' });
    };
    const options = { clock: new TestClock(), dataDir: tempFolder(), hooks: hooksOf('mesh') };
    const first = await startMesh([agent('asker', work, hooksOf('agent'))], options);
    first.workflow('run', [stepOf('asker')]).catch(() => {});
    await statusIs(first, 'run', 'waiting');
    await options.clock.advance(HOUR);
    const { id } = await asked(first);
    await first.stop();

    const second = await startMesh([agent('asker', work, hooksOf('agent'))], options);
    await second.hitl.respond(id, 'two');
    expect(await second.runs.result('run')).toMatchObject([{ output: 'two' }]);
    expect(calls).toEqual(
      [
        'onEngagementDecision require_input',
        'onInputRequested One',
        'onSuspensionExpired One',
        'onInputRequested Two',
        'onInputReceived Two',
      ].flatMap((call) => [`agent ${call}`, `mesh ${call}`]),
    );
    const [event] = await humanEvents(second, 'run');
    expect(event).toMatchObject({ type: 'engagement_decision', data: { mode: 'require_input', should_ask: true } });
  });

  test('a hook can answer', async () => {
    const onInputRequested = ({ id }) => mesh.hitl.respond(id, 'at once', { by: 'policy' });
    const mesh = await startMesh([asking], { hooks: { onInputRequested } });
    expect(await (await mesh.runs.start(asking, {})).result()).toBe('at once');
  });
});
