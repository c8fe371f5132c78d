import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { tempFolder } from '../support/mesh.ts';
import { calls, done, runAgent, tool, writes } from './helpers.ts';

const fence = (code: string) => `\`\`\`js\n${code}\n\`\`\``;
const REFUND = calls('refund', { id: 'o1' });
const outputSchema = z.object({ n: z.number() });

function shop() {
  const made = [];
  const tools = [
    tool('refund', (input) => `receipt-${made.push(input)}`),
    tool('broken', () => Promise.reject(new Error('No'))),
  ];
  return { made, tools };
}

test('prose after a native call is the answer, and the code that it quotes is not run', async () => {
  const { made, tools } = shop();
  const said = `Refunded. This is the call I made:\n${fence('await tools.refund({ id: "o1" })')}`;
  const { result } = await runAgent({ tools }, [REFUND, said]);
  expect(result).toMatchObject({ status: 'success', output: said });
  expect(made).toHaveLength(1);
});

test.each([
  ['native calls', writes('console.log(await files.list("."))'), /held no tool call/],
  ['text', fence('console.log(await files.list("."))'), /stopped before that/],
])('an example deletes no file, from a model that writes %s', async (_, look, told) => {
  const coderWorkspace = tempFolder();
  writeFileSync(join(coderWorkspace, 'data.csv'), 'x');
  const script = [look, `You could run:\n${fence('await files.remove("data.csv")')}`, done('unused')];
  const { result, requests } = await runAgent({}, script, { coderWorkspace });
  expect(requests[1].lastMessage).toContain('data.csv');
  expect(requests[2].lastMessage).toMatch(told);
  expect([result.output, existsSync(join(coderWorkspace, 'data.csv'))]).toEqual(['unused', true]);
});

test.each([
  ['no call', [], 'Hello!'],
  ['a failed call', [calls('broken', {})], 'It is done.'],
  ['a call written as text', ['TOOL: refund\nPARAMS: {}'], 'It is done.'],
  ['a program', [REFUND, writes('console.log(1)')], 'It is done.'],
  ['a look at code', [calls('validate_code', { code: '1' })], 'It is done.'],
  ['a call, if it is only a thought', [REFUND], 'THOUGHT: I will say DONE: soon.'],
  ['a call, if it is only reasoning', [REFUND], '<think>\nDONE: maybe\n</think>'],
])('text after %s gets the reminder', async (_, before, said) => {
  const { result, requests } = await runAgent({ tools: shop().tools }, [...before, said, said]);
  expect(requests.at(-1).lastMessage).toContain('held no tool call');
  expect(result.errorCode).toBe('PROTOCOL_VIOLATION');
});

test.each([
  [outputSchema, 'Here it is: {"n":1}', { n: 1 }],
  [outputSchema, `It's {"n": 1}, from {"rows": [{"n": 7}]} [see above].`, { n: 1 }],
  [z.array(z.string()), 'They are ["a]", "b"].', ['a]', 'b']],
  [outputSchema, 'Here it is: {"n":"one"}', undefined],
  [outputSchema, 'Here it is: {"rows": [{"n":1}', undefined],
  [outputSchema, '<think>{"n":1}</think>Hmm.', undefined],
])('JSON in prose is the answer if it fits (%#)', async (outputSchema, said, output) => {
  const { result } = await runAgent({ outputSchema }, [said, said]);
  expect([result.output, result.errorCode]).toEqual([output, output ? undefined : 'PROTOCOL_VIOLATION']);
});

test('prose after a call has to fit the schema', async () => {
  const { result, requests } = await runAgent({ tools: shop().tools, outputSchema }, [REFUND, 'One.', '{"n":1}']);
  expect(requests[2].lastMessage).toContain('does not fit its schema');
  expect(result.output).toEqual({ n: 1 });
});

test.each([
  ['a misfit', 'result = { n: "one" }'],
  ['an error', 'oops'],
])('the repair after %s is told not to repeat the calls that were made', async (_, ending) => {
  const script = [writes(`await tools.refund({ id: "o1" }); ${ending}`), writes('result = { n: 1 }')];
  const { requests } = await runAgent({ tools: shop().tools, outputSchema }, script);
  expect(requests[1].lastMessage).toMatch(/already made.*"o1"\}\) gave receipt-1.*only what is left/s);
  expect(requests[1].lastMessage + requests[1].system).not.toContain('whole program again');
});
