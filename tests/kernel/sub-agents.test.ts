import { BaseSubAgent } from '@jarvis/kernel';
import { Mesh } from '@jarvis/mesh';
import { WorkflowBuilder, workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serve } from '../llm/helpers.ts';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { analystWith, calls, done, runAgent, STEP, tool } from './helpers.ts';

class Database extends BaseSubAgent {
  role = 'database';
  description = 'Answers from the tables';
  table = 'orders';

  getSystemPrompt() {
    return 'You query the database.';
  }

  setupTools() {
    this.registerTool(`query_${this.table}`, this.query, 'Runs SQL', { input: z.object({ sql: z.string() }) });
    this.registerTool('hand_in', (rows) => this.finish(rows), 'Ends the task');
    this.registerTool(tool('ping'));
  }

  query({ sql }) {
    if (sql === 'oops') throw new Error('Syntax error');
    return { table: this.table };
  }
}

class Underscored extends Database {
  _preExecuteHook() {}
}

class WithOptions extends Database {
  constructor() {
    super({ role: 'database' });
  }
}

const query = (sql: string) => calls('query_orders', { sql });
const only = (members = {}, fields = {}) => ({
  subAgents: [() => Object.assign(new Database(), members)],
  defaultKernelRole: 'database',
  ...fields,
});
const RETRY = { retry: { maxAttempts: 2, backoff: 'none' } };

test('the hooks run in order; a refused DONE and a tool that throws go back to the model', async () => {
  const log = [];
  const hooks = {
    preRunHook: ({ task }) => log.push(`open for ${task.task}`),
    getContext: () => 'Today is Monday.',
    preExecuteHook: (_, { sql }) => (/drop/i.test(sql) ? { status: 'error', error: 'Read only' } : undefined),
    canComplete: ({ actions }) => actions.some(({ result }) => result.status === 'success') || [false, 'Query first.'],
    onSuccess: (output) => log.push(`got ${output}`),
    getMetadata: ({ actions }) => ({ calls: actions.map(({ turn, result }) => `${turn} ${result.status}`) }),
    postRunHook: () => log.push('close'),
  };
  const script = [done(0), query('oops'), query('DROP TABLE'), query('SELECT'), done(3)];
  const { result, requests } = await runAgent(only(hooks), script);

  expect(result).toMatchObject({
    output: 3,
    metadata: { subAgent: 'database', calls: ['2 error', '3 error', '4 success'] },
  });
  expect(log).toEqual(['open for Total the orders', 'got 3', 'close']);
  expect(requests.map(({ lastMessage }) => lastMessage)).toEqual([
    '# Task\n\nTotal the orders\n\nToday is Monday.',
    expect.stringContaining('not done: Query first. '),
    'Error: Syntax error',
    '{"status":"error","error":"Read only"}',
    '{"table":"orders"}',
  ]);
  for (const { system } of requests)
    expect(system).toMatch(/^You analyse orders\.\n\nYou query the database\..*- ping/s);
});

test.each([
  ['the provider fails', {}, [{ status: 401 }], 'MODEL_ACCESS_DENIED'],
  ['preRunHook throws', { preRunHook: () => Promise.reject(new Error('No connection')) }, [], 'STEP_FAILED'],
  ['all goes well', {}, [done(1)], undefined],
])('postRunHook runs when %s, and its own error changes nothing', async (_, hooks, script, errorCode) => {
  let closed = 0;
  const postRunHook = () => Promise.reject(new Error(`Closed ${++closed}`));
  const { result } = await runAgent(only({ ...hooks, postRunHook }), script);
  expect([result.errorCode, closed]).toEqual([errorCode, 1]);
  expect(result.error ?? '').not.toContain('Closed');
});

test('a hook may have a helper of nearly its name, and prose goes through canComplete', async () => {
  const _canComplete = (result) => result.includes('row') || 'count the rows';
  const hooks = { _canComplete, canComplete: (_, { result }) => _canComplete(result) };
  const { result, requests } = await runAgent(only(hooks), [query('A'), 'I looked.', query('B'), 'There is 1 row.']);
  expect(requests[2].lastMessage).toContain('not done: count the rows');
  expect(result.output).toBe('There is 1 row.');
});

test.each([
  ['thinking', 'thinkingTokens', 'actionTokens'],
  ['action', 'actionTokens', 'thinkingTokens'],
])('the phase can be given as the string %s', async (phase, used, unused) => {
  function setupTools() {
    this.registerTool('look', () => 1, 'Looks', phase);
  }
  const { result } = await runAgent(only({ setupTools, lease: { maxTurns: 1 } }), [calls('look', {})]);
  expect(result.metadata.leaseUsed[used]).toBeGreaterThan(0);
  expect(result.metadata.leaseUsed[unused]).toBe(0);
});

test('a tool ends the task with an output that fits the schema', async () => {
  const fields = only({}, { outputSchema: z.object({ n: z.coerce.number() }) });
  const { result, requests } = await runAgent(fields, [calls('hand_in', { n: 'x' }), calls('hand_in', { n: '2' })]);
  expect(result.output).toEqual({ n: 2 });
  expect(requests[1].lastMessage).toContain('does not fit its schema');
});

test('what the hooks said is replayed, also when they would now say otherwise', async () => {
  const hooks = {
    getContext: () => `${Math.random()}`,
    preExecuteHook: () => Math.random(),
    canComplete: (_, { result }) => result === 2 || `${Math.random()}`,
  };
  const script = [query('SELECT'), done(1), { status: 503 }, done(2)];
  const { result, requests } = await runAgent(only(hooks), script, { llmMaxRetries: 0 }, RETRY);
  expect(result.output).toBe(2);
  expect(requests[3].body).toEqual(requests[2].body);
});

test.each([
  ['{"role": "database", "confidence": 0.9}', 'database'],
  ['<think>{"role": "coder"}</think>I choose:\n```json\n{"role": "Database", "confidence": 0.55}\n```', 'database'],
  ['{"role": "database", "confidence": 0.5}', 'coder'],
  ['{"role": "database"}', 'database'],
  ['{"role": "database", "confidence": null}', 'database'],
  ['{"role": "database", "confidence": 0}', 'coder'],
  ['{"role": "plumber", "confidence": 1}', 'coder'],
  ['The database, I think.', 'coder'],
])('the router says %j, and the task goes to the %s', async (said, subAgent) => {
  const tiers = { taskModelNano: 'nano', taskModelStandard: 'standard', codingModel: 'coding' };
  const { result, requests } = await runAgent({ subAgents: [Database], tools: [tool('look')] }, [said, done(1)], tiers);
  expect(result.metadata).toMatchObject({ subAgent });
  expect(requests.map(({ model }) => model)).toEqual(['nano', subAgent === 'coder' ? 'coding' : 'standard']);
  expect(requests[0].system).toMatch(/^You analyse orders\..*- coder: .*- database: Answers from the tables/s);
});

test("a role in the step's context comes first, and a sub-agent can take a built-in one's place", async () => {
  const fields = only({}, { defaultKernelRole: 'coder' });
  const run = (kernelRole, script) => runAgent(fields, script, {}, { context: { kernelRole } });
  expect((await run('database', [done(1)])).result.metadata.subAgent).toBe('database');
  expect((await run('databse', [])).result.error).toContain('Did you mean "database"?');

  const { requests } = await runAgent(only({ role: 'coder' }, { defaultKernelRole: 'coder' }), [done(1)]);
  expect(requests.map(({ system }) => system)).toEqual([expect.stringContaining('You query the database.')]);
});

test('complexity chooses the tier, in a graph, in ask() and in callAgent()', async () => {
  const model = await serve(() => done(1));
  const analyst = analystWith(only({ tier: 'nano' }));
  const flow = workflow('flow', (ctx) => ctx.callAgent('analyst', 'Count', { complexity: 'heavy' }));
  const tiers = { taskModelNano: 'nano', taskModelStandard: 'standard', taskModelHeavy: 'heavy' };
  const mesh = await startMesh([analyst, flow], { ...model.settings, ...tiers });

  await mesh.workflow([STEP]);
  await mesh.workflow([{ ...STEP, complexity: 'heavy' }]);
  await new WorkflowBuilder().step('sum', 'analyst', 'Count', { complexity: 'heavy' }).build().execute(mesh);
  await analyst.ask('Count', { complexity: 'standard' });
  await (await mesh.runs.start(flow)).result();
  expect(model.requests.map((request) => request.model)).toEqual(['nano', 'heavy', 'heavy', 'standard', 'heavy']);
  await expect(mesh.workflow([{ ...STEP, complexity: 'high' }])).rejects.toThrow('one of nano, standard, heavy');
});

test.each([
  [[new Database()], /subAgents\[0\] must be a subclass of BaseSubAgent/],
  [[() => ({})], /must be a new instance of a BaseSubAgent/],
  [[Database, Database], /has "database" twice/],
  [only({ role: undefined }).subAgents, /The "role" of/],
  [[Underscored], /"_preExecuteHook", which would never be called. Rename it to "preExecuteHook"/],
  [[class extends Underscored {}], /Rename it to "preExecuteHook"/],
  [only({ _canComplete: () => false }).subAgents, /Rename it to "canComplete"/],
  [only({ pre_execute_hook: () => 1 }).subAgents, /Rename it to "preExecuteHook"/],
  [[WithOptions], /super\(\), which takes none.*role = 'database'/],
  [only({ tier: 'huge' }).subAgents, /The "tier" of/],
  [only({ lease: { totalTokens: 0 } }).subAgents, /"totalTokens" must be a whole number/],
])('bad sub-agents are refused when the agent is added (%#)', (subAgents, message) => {
  expect(() => new Mesh({ dataDir: tempFolder() }).add(analystWith({ subAgents }))).toThrow(message);
});
