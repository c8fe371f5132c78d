import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestClock } from '@jarvis/testing';
import { WorkflowBuilder } from '@jarvis/workflow';
import { describe, expect, test } from 'vitest';
import { aborted, agent, collect, deferred, startMesh, tempFolder, until } from '../support/mesh.ts';

const echo = () => agent('echo', (task) => ({ status: 'success', output: task.params.value ?? task.task }));
const step = (id, more = {}) => ({ id, agent: 'echo', task: id, ...more });
const statuses = (results) => results.map((result) => result.status);

describe('dependencies', () => {
  test('outputs flow by id and by position, and results come in the order declared', async () => {
    const join = agent('join', (task, ctx) => [
      task.context.previousStepResults,
      ctx.previous('a'),
      ctx.previous('toString'),
    ]);
    const mesh = await startMesh([echo(), join]);

    const results = await mesh.workflow('run', [
      { agent: 'join', task: 'Join', dependsOn: ['a', 2] },
      step('a', { params: { value: 1 } }),
      { agent: 'echoing', task: 'by capability' },
    ]);

    expect(results.map((result) => result.stepId)).toEqual(['step0', 'a', 'step2']);
    expect(results[0].output).toEqual([{ a: 1, step2: 'by capability' }, 1, undefined]);
    expect(results[1]).toMatchObject({
      agent: 'echo',
      status: 'success',
      payload: 1,
      metadata: { tokens: { total: 0 }, costUsd: 0, replayed: false },
    });
  });

  test('a step starts when its own dependencies finish, whatever else is still running', async () => {
    const release = deferred();
    const mesh = await startMesh([
      echo(),
      agent('slow', () => release.promise),
      agent('last', () => release.resolve()),
    ]);

    const results = await mesh.workflow([
      step('slow', { agent: 'slow' }),
      step('a'),
      step('b', { agent: 'last', dependsOn: ['a'] }),
    ]);

    expect(statuses(results)).toEqual(['success', 'success', 'success']);
  });

  test('{step.result} is filled in, cut with a mark, and never read twice', async () => {
    const mesh = await startMesh([echo()], { resultReferenceLimit: 30 });

    const results = await mesh.workflow([
      step('long', { params: { value: 'x'.repeat(40) } }),
      step('tricky', { params: { value: { result: '{long.result} $& $1' } } }),
      step('a b', { params: { value: { n: 1n } } }),
      // biome-ignore lint/suspicious/noTemplateCurlyInString: a task that quotes code
      step('use', { task: '{long.result} | {tricky.result} | {a b.result} | {{long.result}} | ${data.result}' }),
    ]);

    expect(results[3].output.split(' | ')).toEqual([
      `${'x'.repeat(30)}… [truncated: 30 of 40 characters shown]`,
      '{long.result} $& $1',
      '{"n":"1"}',
      '{long.result}',
      '$' + '{data.result}',
    ]);
  });

  test.each([
    [{ status: 'yield' }, 'yield'],
    [{ status: 'hitl' }, 'yield'],
    [{ status: 'timeout' }, 'timeout'],
    [{ status: 'error', error: 'No' }, 'failure'],
    [{ status: 'cancelled' }, 'cancelled'],
  ])('the reply %j blocks dependents, and other steps finish', async (reply, status) => {
    const mesh = await startMesh([echo(), agent('odd', () => reply)]);

    const results = await mesh.workflow('run', [
      step('a', { agent: 'odd' }),
      step('b', { dependsOn: ['a'] }),
      step('c', { dependsOn: ['b'] }),
      step('d'),
    ]);

    expect(statuses(results)).toEqual([status, 'blocked', 'blocked', 'success']);
    expect(results[1]).toMatchObject({ errorCode: 'STEP_BLOCKED', error: expect.stringContaining('"a"') });
    expect(await mesh.runs.get('run')).toMatchObject({ status: 'failed', errorCode: 'STEP_FAILED' });
  });

  test('a skipped step releases its dependents, and a reply with another status is the output', async () => {
    const mesh = await startMesh([
      agent('skip', () => ({ status: 'skipped' })),
      agent('send', () => ({ status: 'sent' })),
    ]);

    const results = await mesh.workflow([step('a', { agent: 'skip' }), step('b', { agent: 'send', dependsOn: ['a'] })]);

    expect(results).toMatchObject([{ status: 'skipped' }, { status: 'success', output: { status: 'sent' } }]);
  });

  test('a consumer that changes its input changes nothing for the others', async () => {
    const greedy = agent('greedy', (_task, ctx) => ctx.previous('a').splice(0));
    const mesh = await startMesh([echo(), greedy]);

    const results = await mesh.workflow([
      step('a', { params: { value: [1] } }),
      step('b', { agent: 'greedy', dependsOn: ['a'] }),
      step('c', { agent: 'greedy', dependsOn: ['a', 'b'] }),
    ]);

    expect(results.map((result) => result.output)).toEqual([[1], [1], [1]]);
  });

  test('two runs with the same step ids see only their own outputs', async () => {
    const mesh = await startMesh([echo()]);
    const run = (value) => mesh.workflow([step('a', { params: { value } }), step('b', { task: '{a.result}' })]);

    const [one, two] = await Promise.all([run('one'), run('two')]);

    expect([one[1].output, two[1].output]).toEqual(['one', 'two']);
  });

  test('ids that look like the journal’s own keys are only names', async () => {
    const mesh = await startMesh([echo()]);
    const ids = ['a', 'a#1', 'a/b', '!retried', '__proto__', '%2f', 'a~1f'];

    const results = await mesh.workflow(
      'run',
      ids.map((id, index) => step(id, { dependsOn: index ? [index - 1] : [] })),
    );

    expect(results.map((result) => result.output)).toEqual(ids);
    expect((await mesh.runs.get('run')).steps.map((each) => each.stepId)).toEqual(ids);
  });
});

describe('limits', () => {
  test.each([
    ['of the run', { concurrency: 3 }, {}],
    ['of the mesh', {}, { maxConcurrentSteps: 3 }],
  ])('the concurrency limit %s holds', async (_name, options, settings) => {
    let [working, most] = [0, 0];
    const worker = agent('echo', async (_task, ctx) => {
      most = Math.max(most, ++working);
      await ctx.step('inner', () => {});
      working--;
    });
    const mesh = await startMesh([worker], settings);

    const results = await mesh.workflow(
      Array.from({ length: 20 }, (_, n) => step(`s${n}`)),
      options,
    );

    expect(statuses(results)).toEqual(Array(20).fill('success'));
    expect(most).toBe(3);
  });

  test('a step that waits for a workflow of its own frees its slot', async () => {
    const boss = agent('boss', async function () {
      return (await this.mesh.workflow([step('inner')]))[0].output;
    });
    const mesh = await startMesh([echo(), boss], { maxConcurrentSteps: 1 });

    expect(await mesh.workflow('outer', [step('a', { agent: 'boss' })])).toMatchObject([{ output: 'inner' }]);
    expect((await mesh.runs.list({ parentId: 'outer' })).items).toMatchObject([{ status: 'completed' }]);
  });

  test('work is spread among the agents of a role', async () => {
    const mesh = await startMesh([echo(), echo(), echo()]);

    const results = await mesh.workflow(Array.from({ length: 6 }, (_, n) => step(`s${n}`)));

    const counts = Map.groupBy(results, (result) => result.metadata.agentId);
    expect([...counts.values()].map((group) => group.length)).toEqual([2, 2, 2]);
  });

  test('a timeout fires the signal, and ends a step that ignores it', async () => {
    const clock = new TestClock();
    let signal: AbortSignal;
    const deaf = agent('echo', (_task, ctx) => {
      signal = ctx.signal;
      return new Promise(() => {});
    });
    const mesh = await startMesh([deaf], { clock });

    const results = mesh.workflow([step('a', { timeoutMs: 1000 }), step('b', { dependsOn: ['a'] })]);
    await until(() => signal);
    await clock.advance(999);
    expect(signal.aborted).toBe(false);
    await clock.advance(1);

    expect(await results).toMatchObject([
      { status: 'timeout', errorCode: 'STEP_TIMEOUT', elapsedMs: 1000 },
      { status: 'blocked' },
    ]);
    expect(signal.reason.code).toBe('STEP_TIMEOUT');
  });

  test('a timeout of the whole run keeps what has finished', async () => {
    const clock = new TestClock();
    const mesh = await startMesh([echo(), agent('stuck', (_task, ctx) => aborted(ctx.signal))], { clock });

    const results = mesh.workflow('run', [step('a'), step('b', { agent: 'stuck', dependsOn: ['a'] })], {
      timeoutMs: 500,
    });
    await clock.advance(500);

    expect(await results).toMatchObject([{ status: 'success' }, { status: 'timeout', errorCode: 'RUN_TIMEOUT' }]);
  });

  test('a chain of 3,000 steps and a step with 3,000 dependencies both run', async () => {
    const mesh = await startMesh([echo()]);
    const chain = Array.from({ length: 3000 }, (_, n) => step(`s${n}`, { dependsOn: n ? [n - 1] : [] }));

    const results = await mesh.workflow([...chain, step('all', { dependsOn: chain.map(({ id }) => id) })]);

    expect(new Set(statuses(results))).toEqual(new Set(['success']));
  });
});

describe('bad input fails before any step runs', () => {
  test.each([
    [
      'a cycle',
      [step('x'), step('a', { dependsOn: ['c'] }), step('b', { dependsOn: ['a'] }), step('c', { dependsOn: ['b'] })],
      /cycle: a → c → b → a/,
    ],
    ['a step that needs itself', [step('a', { task: '{a.result}' })], /cycle: a → a/],
    ['a repeated id', [step('a'), step('a')], /Two steps have the id "a"/],
    ['an unknown dependency', [step('fetch'), step('b', { dependsOn: ['fecth'] })], /Did you mean "fetch"/],
    ['a position out of range', [step('a', { dependsOn: [3] })], /positions run from 0 to 0/],
    ['an unknown reference', [step('fetch'), step('b', { task: '{fech.result}' })], /Did you mean "fetch"/],
    [
      'a reference to a part',
      [step('a'), step('b', { task: '{a.result.n} {c.output}' })],
      /only \{a.result\} is filled in/,
    ],
    ['a misspelt field', [step('a', { depends_on: [] })], /Did you mean "dependsOn"/],
    ['a misspelt agent', [step('a'), step('b', { agent: 'ecoh' })], /Did you mean "echo"/],
    ['an unknown fallback', [step('a', { retry: { fallbackAgent: 'nobody' } })], /fallback agent/],
    ['a bad retry policy', [step('a', { retry: { backoff: 'exponental' } })], /Did you mean "exponential"/],
    ['a missing task', [{ agent: 'echo' }], /"task" must be a string/],
    ['a null step', [null], /position 0 must be an object/],
    ['params that cannot be stored', [step('a', { params: { f() {} } })], /\[0\]\.params\.f/],
    ['no steps', [], /no steps/],
  ])('%s', async (_name, steps, message) => {
    let calls = 0;
    const mesh = await startMesh([agent('echo', () => calls++)]);

    await expect(mesh.workflow('run', steps)).rejects.toThrow(message);

    expect(calls).toBe(0);
    expect(await mesh.runs.get('run')).toBeUndefined();
  });

  test.each(['', ' ', 'a\nb', 'x'.repeat(201), 7])('the run id %j', async (id) => {
    const mesh = await startMesh([echo()]);
    await expect(mesh.workflow(id, [step('a')])).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});

describe('WorkflowBuilder', () => {
  test('execute() leaves out blocked steps, and runs nothing twice', async () => {
    const tasks = [];
    const worker = agent('work', ({ task }) => {
      tasks.push(task);
      if (task === 'Fail') throw new Error('As asked');
      return task.length;
    });
    const mesh = await startMesh([worker]);
    const built = new WorkflowBuilder()
      .step('a', 'work', 'Four')
      .step('b', 'work', 'Got {a.result}', { dependsOn: ['a'] })
      .step('c', 'work', 'Fail', { dependsOn: ['b'] })
      .step('d', 'work', 'Never', { dependsOn: ['c'] })
      .build({ title: 'Report' });

    expect(await built.execute(mesh)).toMatchObject([{ output: 4 }, { output: 5 }, { stepId: 'c', error: 'As asked' }]);
    await built.execute(mesh);

    expect(tasks).toEqual(['Four', 'Got 4', 'Fail', 'Fail']);
    expect(await mesh.runs.get(built.workflowId)).toMatchObject({ workflow: 'Report' });
  });

  test('mistakes are refused where they are made', () => {
    const builder = new WorkflowBuilder().step('fetch', 'work', 'Go');
    expect(() => builder.step('b', 'work', 'Go', { dependsOn: ['fetc'] })).toThrow(/Did you mean "fetch"/);
    expect(() => builder.step('b', 'work', 'Go', { dependsOn: [0] })).toThrow(/not declared/);
    expect(() => builder.step('b', 'work', 'Go', ['fetch'])).toThrow(/dependsOn/);
    expect(() => builder.step('fetch', 'work', 'Go')).toThrow(/Two steps/);
    expect(() => new WorkflowBuilder().build()).toThrow(/no steps/);
  });
});

test('the events of a run are stored, and written to its trace file', async () => {
  const dataDir = tempFolder();
  const mesh = await startMesh([echo(), agent('bad', () => Promise.reject(new Error('No')))], { dataDir });
  await mesh.workflow('run', [step('a'), step('b', { agent: 'bad', dependsOn: ['a'] })]);

  const events = await collect(mesh.runs.events('run'));
  expect(await collect(mesh.runs.events('run', { after: 4 }))).toEqual(events.slice(4));
  await mesh.stop();

  expect(events.map((event) => [event.id, event.type, event.step_id])).toEqual([
    [1, 'workflow_start', null],
    [2, 'step_claimed', 'a'],
    [3, 'step_complete', 'a'],
    [4, 'step_claimed', 'b'],
    [5, 'step_failed', 'b'],
    [6, 'workflow_complete', null],
  ]);
  expect(readdirSync(join(dataDir, 'traces'))).toEqual(['run.jsonl']);
  const lines = readFileSync(join(dataDir, 'traces', 'run.jsonl'), 'utf8')
    .trim()
    .split('\n');
  expect(lines.map((line) => JSON.parse(line))).toEqual(events);
});
