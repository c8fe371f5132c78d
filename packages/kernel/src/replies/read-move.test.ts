import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { callFromBlocks } from '../coder/code-blocks.ts';
import { readMove } from './read-move.ts';

const read = (content: string, rest = {}) =>
  readMove({ content, reasoning: '', toolCalls: [], finishReason: 'stop', ...rest }, callFromBlocks);
const runs = (code: string) => ({ kind: 'calls', calls: [{ name: 'write_code', input: { code } }] });
const fence = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\``;
const CALL = 'TOOL: write_code\nPARAMS: {"code": "result = 1"}';

describe('a call is read from', () => {
  test.each([
    ['keywords', `THOUGHT: Easy.\n${CALL}`],
    ['keywords with Windows line ends', `THOUGHT: Easy.\n${CALL}`.replaceAll('\n', '\r\n')],
    ['bold keywords and a quoted name', '**TOOL:** `write_code`\n**PARAMS**: {"code": "result = 1"}'],
    ['keywords inside a fence', fence('', CALL)],
    ['fenced arguments', `TOOL: write_code\nPARAMS:\n${fence('json', '{"code": "result = 1"}')}`],
    ['arguments with chatter after them', `${CALL} I hope {this} helps.`],
    ['a trailing comma', 'TOOL: write_code\nPARAMS: {"code": "result = 1",\n}'],
    ['single quotes', "TOOL: write_code\nPARAMS: {'code': 'result = 1'}"],
    ['a tool followed by a block', `TOOL: write_code\n${fence('js', 'result = 1')}`],
    ['a call after a DONE', `DONE: Nearly\nRESULT: {"n": 2}\n${CALL}`],
    ['a call with an expected result', `${CALL}\nRESULT: it should be 1`],
    ['a JSON object', '{"thought": "Easy", "tool": "write_code", "parameters": {"code": "result = 1"}}'],
    ['a fenced JSON object', fence('json', '{"tool": "write_code", "params": {"code": "result = 1"}}')],
    ['a tagged call', '<tool_call>\n{"name": "write_code", "arguments": {"code": "result = 1"}}\n</tool_call>'],
    ['a bare block', fence('javascript', 'result = 1')],
    ['a block with no language', `Here it is:\n${fence('', 'result = 1')}\nEnjoy.`],
    ['a block that opens in mid-line', `Here: ${fence('TS', 'result = 1')}`],
    [
      'a block between a draft and an example',
      ['result = 0', 'result = 1', 'log(result)'].map((code) => fence('js', code)).join('\n'),
    ],
    ['a block beside its output', `${fence('js', 'result = 1')}\nOutput:\n${fence('', 'result = 7')}`],
    ['a block that comes with a DONE', `${fence('js', 'result = 1')}\nDONE: All good\nRESULT: 2`],
    ['a block after reasoning', `<think>\n${fence('js', 'result = 0')}\n</think>\n${fence('', 'result = 1')}`],
  ])('%s', (_, content) => {
    expect(read(content)).toMatchObject(runs('result = 1'));
  });

  test('a program whose lines look like keywords', () => {
    const code = 'result = `\nDONE: yes }\nRESULT: {"a": True,}\n`';
    expect(read(fence('js', code))).toMatchObject(runs(code));
    expect(read(`TOOL: write_code\nPARAMS: {"code": "${code.replaceAll('"', '\\"')}"}`)).toMatchObject(runs(code));
  });

  test('a longer fence around a program that holds one', () => {
    const code = 'const text = `\n```\n`;';
    expect(read(`\`\`\`\`js\n${code}\n\`\`\`\``)).toMatchObject(runs(code));
  });

  test('any arguments, unchanged', () => {
    const pieces = fc.constantFrom('"', "'", '\\', '{', '}', '\n', 'DONE:', '```', 'None', ',]', 'é', ' ');
    const property = fc.property(fc.string({ unit: pieces }), (code) => {
      expect(read(`TOOL: write_code\nPARAMS: ${JSON.stringify({ code }, null, 1)}`)).toMatchObject(runs(code));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('the native form, before anything in the text', () => {
    const toolCalls = [{ id: 'a', name: 'write_code', input: { code: 'result = 1' } }];
    expect(read(fence('js', 'result = 2'), { toolCalls })).toMatchObject(runs('result = 1'));
  });
});

test.each([
  ['an unescaped quote', '{"code": "log("hi")"}'],
  ['a backslash that JSON does not know', String.raw`{"code": "/\d+/"}`],
  ['an object that never closes', '{"code": "result = 1'],
])('arguments with %s are not guessed at', (_, params) => {
  expect(read(`TOOL: write_code\nPARAMS: ${params}`)).toMatchObject({ calls: [{ input: {}, invalid: true }] });
});

test.each([
  ['DONE: Counted\nRESULT: {"n": 1, "ok": True}', 'Counted', { n: 1, ok: true }],
  [`DONE: Counted\nRESULT: ${fence('json', '[1]')}`, 'Counted', [1]],
  [`DONE: Counted\nRESULT:\n${fence('', '[1]')}`, 'Counted', [1]],
  ["DONE: Wrote it\nRESULT: It's two\nlines", 'Wrote it', "It's two\nlines"],
  ['DONE: Nothing\nRESULT: null', 'Nothing', null],
  ['DONE: Finished', 'Finished', undefined],
  ['RESULT: {"n": 1}', '', { n: 1 }],
  [`${CALL}\nDONE: Changed my mind\nRESULT: 0`, 'Changed my mind', 0],
  ['{"done": true, "result": 5}', '', 5],
  ['{"summary": "Five", "result": 5}', 'Five', 5],
])('%j is a DONE', (content, summary, result) => {
  expect({ ...read(content), json: undefined }).toEqual({ kind: 'done', summary, result, thought: '' });
});

test.each([
  '',
  'The answer is 42.',
  'THOUGHT: I will say DONE: when I have finished.',
  'Done: it is 42',
  'RESULT: 42',
  '{"done": false, "summary": "Not yet", "result": 1}',
  '{"name": "Ada"}',
  '<think>\nDONE: maybe\nRESULT: 1\n</think>\nHmm.',
  '<think>\nDONE: never closed',
  'DONE: the template opened this\nRESULT: 1\n</think>\nHmm.',
  `The form is:\n${fence('text', 'DONE: summary\nRESULT: 1')}`,
  fence('python', 'result = 1'),
  '```js\nresult = 1',
])('%j is neither a call nor a DONE', (content) => {
  expect(read(content).kind).toBe('unreadable');
});

test.each([
  ['length', 'truncated'],
  ['content-filter', 'filtered'],
])('nothing is read from a reply that ended with "%s"', (finishReason, kind) => {
  const toolCalls = [{ id: 'a', name: 'write_code', input: { code: 'result = 1' } }];
  expect(read(fence('js', 'result = 1'), { finishReason, toolCalls })).toEqual({ kind });
});

test.each([
  ['await tools.pay({})', true],
  ['await tools.pay({}) // result = 1, return', true],
  ['log("result = 1")', true],
  ['ids.map((id) => { return tools.pay({ id }) })', true],
  ['async function pay() { if (due) { return tools.pay({}) } }\npay()', true],
  ['pay().then(result => log(result))', true],
  ['const result = await fetch("http://a/b")', undefined],
  ['function one() { return 1 }\nreturn one()', undefined],
  ['try { if (due()) { return await tools.pay({}) } } catch {}', undefined],
])('whether the bare block %j may only read is %s', (code, mayOnlyRead) => {
  expect(read(fence('js', code)).calls[0].input).toEqual({ code, mayOnlyRead });
  expect(read(`TOOL: write_code\n${fence('js', code)}`).calls[0].input).toEqual({ code });
});

test('reasoning of every kind is the thought', () => {
  expect(read(`<think>Two</think>\nTHOUGHT: Three\n${CALL}`, { reasoning: 'One' }).thought).toBe('One\nTwo\nThree');
});
