import { BaseSubAgent } from '@jarvis/kernel';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { serve } from '../llm/helpers.ts';
import { startMesh } from '../support/mesh.ts';
import { Analyst, calls, done, runAgent, STEP, tool, writes } from './helpers.ts';

const schemaSent = ({ tools }, name) => tools.find((each) => each.name === name).inputSchema;

test.each([
  ['zod 4', z.object({ id: z.string(), cents: z.number().default(5), at: z.coerce.date().optional() })],
  ['zod mini', mini.object({ id: mini.string(), cents: mini._default(mini.number(), 5) })],
  ['zod 3', z3.object({ id: z3.string(), cents: z3.number().default(5) })],
])('%s describes a tool to the model, and checks its input', async (_, input) => {
  const refund = tool('refund', ({ id, cents }) => ({ id, cents }), { input });
  const script = [calls('refund', { id: 7 }), calls('refund', { id: 'A' }), 'DONE: Refunded A'];
  const { result, requests } = await runAgent({ tools: [refund] }, script);

  expect(schemaSent(requests[0], 'refund')).toMatchObject({
    type: 'object',
    properties: { id: { type: 'string' }, cents: { type: 'number', default: 5 } },
    required: ['id'],
  });
  expect(requests[1].lastMessage).toMatch(/does not fit its schema\. id:/);
  expect(requests[2].lastMessage).toBe('{"id":"A","cents":5}');
  expect(result).toMatchObject({ status: 'success', output: 'Refunded A' });
});

test('an input that is no object is wrapped in one, and a schema that cannot describe itself still checks', async () => {
  const refusing = { '~standard': { version: 1, vendor: 'own', validate: () => ({ issues: [{ message: 'No' }] }) } };
  const tools = [
    tool('shout', (text) => text.toUpperCase(), { input: z.string() }),
    tool('odd', undefined, { input: refusing }),
  ];
  const { requests } = await runAgent({ tools }, [calls('shout', { input: 'hi' }), calls('odd', {}), done(1)]);
  expect(schemaSent(requests[0], 'shout').properties).toEqual({ input: { type: 'string' } });
  expect(requests.slice(1).map(({ lastMessage }) => lastMessage)).toEqual(['HI', expect.stringMatching(/schema\. No/)]);
});

test("a tool's result is only data, whatever its status", async () => {
  const look = tool('look', () => ({ status: 'error' }));
  const { requests } = await runAgent({ tools: [look] }, [calls('look', {}), calls('look', {}), done(1)]);
  expect(requests[2].lastMessage).toBe('{"status":"error"}');
});

test.each([
  ['coder', 'check_registry'],
  ['coder', 'read_turn_result'],
  ['researcher', 'read_web_content'],
  ['communicator', 'read_file'],
  ['browser', 'screenshot'],
])("an agent's tool takes the place of the %s's %s", async (defaultKernelRole, name) => {
  const fields = { defaultKernelRole, tools: [tool(name, () => 'mine')] };
  const { result, requests } = await runAgent(fields, [calls(name, {}), done(1)], { browserEnabled: true });
  expect(requests[0].tools.filter((each) => each.name === name)).toMatchObject([{ description: `The tool ${name}` }]);
  expect(requests[1].lastMessage).toBe('mine');
  expect(result.status).toBe('success');
  expect(result.metadata.screenshots ?? []).toEqual([]);
});

test("a block of code is not handed to an agent's own write_code", async () => {
  const given = [];
  const tools = [tool('write_code', (input) => given.push(input))];
  const { result } = await runAgent({ tools }, ['```js\nresult = 1\n```', done(1)]);
  expect([result.status, given]).toEqual(['success', []]);
});

test("a tool of the agent's and one of its own sub-agent's with one name are refused before the model is called", async () => {
  class Finder extends BaseSubAgent {
    role = 'finder';
    description = 'Finds orders.';
    getSystemPrompt = () => 'Find it.';
    setupTools() {
      this.registerTool('find', () => 1, 'Finds an order.');
    }
  }
  const { result } = await runAgent({ subAgents: [Finder], defaultKernelRole: 'finder', tools: [tool('find')] }, []);
  expect(result).toMatchObject({ errorCode: 'INVALID_AGENT', error: expect.stringContaining('two tools named') });
});

test('tools work when an override does not pass the context on', async () => {
  class Polite extends Analyst {
    tools = [tool('where', (_, ctx) => ctx.stepId)];

    executeTask(task) {
      return super.executeTask({ ...task, task: `Please: ${task.task}` });
    }
  }
  const model = await serve([calls('where', {}), ({ lastMessage }) => done(lastMessage)]);
  const mesh = await startMesh([Polite], model.settings);
  expect(await mesh.workflow([STEP])).toMatchObject([{ output: 'sum' }]);
});

const outputSchema = z.object({ n: z.number() });

test.each([
  ['a fenced block', outputSchema, 'Sure:\n```json\n{"n":1}\n```\nDone.', { n: 1 }],
  ['an untagged block', outputSchema, 'Sure:\n```\n{"n":1}\n```', { n: 1 }],
  ['bare JSON', outputSchema, '{"n": 1, "extra": true}', { n: 1 }],
  ['a RESULT with words after it', outputSchema, 'DONE: Counted\nRESULT:\n```json\n{"n":1}\n```\nBye.', { n: 1 }],
  ['JSON that looks like a call', z.object({ tool: z.string() }), '{"tool": "hammer"}', { tool: 'hammer' }],
  ['JSON that looks like a DONE', z.object({ done: z.boolean() }), '{"done": true}', { done: true }],
  ['null', z.null(), 'DONE: None\nRESULT: null', null],
])('with a schema, %s is the answer, with no further call', async (_, outputSchema, reply, output) => {
  const { result, requests } = await runAgent({ outputSchema }, [reply]);
  expect(result.status).toBe('success');
  expect(result.output).toEqual(output);
  expect(requests[0].system).toMatch(/must fit this JSON Schema: \{"type"/);
});

test('an output that does not fit goes back for repair, from code or from a reply', async () => {
  const script = [done({ n: 'one' }), writes('result = { n: null }'), writes('result = { n: 1 }')];
  const { result, requests } = await runAgent({ outputSchema }, script);
  expect(result).toMatchObject({ output: { n: 1 }, metadata: { repairs: 1 } });
  expect(requests[1].lastMessage).toMatch(/n: .*expected number, received string/);
  expect(requests[2].lastMessage).toMatch(/n: .*expected number, received null/);
});

test('an output that never fits fails the task, and prose is no answer', async () => {
  const { result, requests } = await runAgent({ outputSchema }, () => '{"n": "one"}');
  expect(result).toMatchObject({ status: 'failure', errorCode: 'SCHEMA_MISMATCH', output: undefined });
  expect(requests).toHaveLength(4);
  const prose = await runAgent({ outputSchema: z.string(), tools: [tool('look')] }, () => 'I will be DONE: soon.');
  expect(prose.result.errorCode).toBe('PROTOCOL_VIOLATION');
});
