import { BaseSubAgent } from '@jarvis/kernel';
import { TestClock } from '@jarvis/testing';
import { expect, test } from 'vitest';
import { inOrder, serve } from '../llm/helpers.ts';
import { startMesh, until } from '../support/mesh.ts';
import { analystWith, calls, done, runAgent, STEP, tool } from './helpers.ts';

const BIG = `${'Lorem ipsum dolor sit amet. '.repeat(7200)}THE END`;
const tokensOf = ({ body, maxTokens }) => Buffer.byteLength(JSON.stringify(body)) / 3 + maxTokens;
const addressIn = (text: string) => JSON.parse(/read_turn_result with (\{.*?\})/.exec(text)[1]);
const readsEnd =
  (whole: string) =>
  ({ lastMessage }) =>
    calls('read_turn_result', { ...addressIn(lastMessage), offset: whole.length - 9 });
class Plain extends BaseSubAgent {
  role = 'plain';
  getSystemPrompt = () => 'Use the tools.';
}
const PLAIN = { subAgents: [Plain], defaultKernelRole: 'plain' };
const echo = ({ lastMessage }) => done(lastMessage);

test('a result of 200 KB is cut to fit a window of 8,000 tokens, and its end can be read', async () => {
  let runs = 0;
  const script = [calls('load', {}), readsEnd(BIG), echo];
  const { result, requests } = await runAgent({ tools: [tool('load', () => ++runs && BIG)] }, script, {
    llmContextWindow: 8000,
  });
  expect([result.output, runs]).toEqual(['. THE END', 1]);
  expect(requests[1].messages).toMatchObject([
    { role: 'user' },
    { toolCalls: [{ name: 'load' }] },
    { content: expect.stringMatching(/^Lorem.*truncated at character \d{4} of 201607/) },
  ]);
  expect(Math.max(...requests.map(tokensOf))).toBeLessThan(8000);
});

test('following the marks gives the whole text, with no character split', async () => {
  const text = 'a😀'.repeat(400);
  const follow = ({ lastMessage }) =>
    lastMessage.includes('truncated') ? calls('read_turn_result', addressIn(lastMessage)) : done(1);
  const script = (request) => (request.index === 0 ? calls('load', {}) : follow(request));
  const { requests } = await runAgent({ tools: [tool('load', () => text)] }, script, { subagentObservationLimit: 401 });
  const pages = requests.slice(1).map(({ lastMessage }) => lastMessage.split('… [truncated')[0]);
  expect(pages.join('')).toBe(text);
  expect(pages.map((page) => page.isWellFormed())).toEqual(Array(5).fill(true));
});

test.each([
  ['the task', { task: BIG }, BIG],
  ['an input', { params: { text: BIG } }, JSON.stringify({ text: BIG })],
])('%s is cut to fit, and its end can be read', async (_, step, whole) => {
  const { result, requests } = await runAgent(
    { tools: [tool('look')] },
    [readsEnd(whole), echo],
    { llmContextWindow: 8000 },
    step,
  );
  expect(result.output).toBe(whole.slice(-9));
  expect(Math.max(...requests.map(tokensOf))).toBeLessThan(8000);
});

// The scripted model refuses a call without its result, and a result without its call.
test.each([1800, 2200, 2600, 3000, 4000, 6000])(
  'in a window of %i, calls and results stay together',
  async (window) => {
    const tools = [tool('load', ({ n }) => `${n} ${BIG.slice(0, 1500)}`)];
    const twoCalls = ({ index }) => calls('load', { n: index, note: index === 2 ? BIG : '' }, { n: index + 0.5 });
    const script = [
      twoCalls,
      'THOUGHT: Hmm.',
      twoCalls,
      twoCalls,
      twoCalls,
      twoCalls,
      calls('read_turn_result', { turn: 1, part: 2 }),
      echo,
    ];
    const { result, requests } = await runAgent({ tools, ...PLAIN }, script, { llmContextWindow: window });

    expect(result.output).toMatch(/^0\.5 Lorem/);
    expect(Math.max(...requests.map(tokensOf))).toBeLessThan(window);
    for (const { messages } of requests.slice(3, 7))
      expect(messages.slice(-3).map(({ role }) => role)).toEqual(['assistant', 'tool', 'tool']);
    expect(requests[7].messages[0].content).toMatch(/Total the orders.*turns 1 to \d are left out.*- turn \d: load/s);
  },
);

const isSummary = ({ system }) => system.includes('write the notes');

async function runLong(turns: number, summarise, text = 'Row') {
  const lease = { maxTurns: turns, actionTokens: 1e7, totalTokens: 1e7 };
  const fields = { tools: [tool('load', ({ n }) => `${n} ${text}`)], ...PLAIN, lease };
  let turn = 0;
  const script = (request) =>
    isSummary(request) ? summarise(request) : ++turn < turns ? calls('load', { n: turn }) : done(1);
  const settings = { llmContextWindow: 4000, kernelMaxTurns: turns, llmMaxRetries: 0 };
  const { result, requests } = await runAgent(fields, script, settings);
  expect(result).toMatchObject({ output: 1, metadata: { turns } });
  expect(Math.max(...requests.map(tokensOf))).toBeLessThan(4000);
  return { turns: requests.filter((request) => !isSummary(request)), summaries: requests.filter(isSummary) };
}

test('a task of 200 turns keeps within the window, and mostly only adds to its last request', async () => {
  const { turns, summaries } = await runLong(200, ({ index }) => `Notes ${index}.`);

  expect(new Set(turns.map(({ messages }) => messages[0].content)).size).toBeLessThan(30);
  expect(summaries[0].system).toMatch(/^You analyse orders\./);
  expect(summaries[0].lastMessage).toMatch(/Total the orders.*Turn 1: load \{"n":1\}\n=> 1 Row/s);
  expect(summaries[1].lastMessage).toContain(`Notes ${summaries[0].index}.`);
  expect(summaries[1].lastMessage).not.toContain('Turn 1:');
  expect(turns.at(-1).messages[0].content).toContain(`Notes ${summaries.at(-1).index}.`);
});

test('so does one whose results and summaries are far too long', async () => {
  const { summaries } = await runLong(200, () => '長'.repeat(9000), '語'.repeat(9000));
  expect(summaries.length).toBeGreaterThan(10);
});

test('a summary that fails leaves the notes as they were', async () => {
  let asked = 0;
  const { turns, summaries } = await runLong(120, () => (asked++ === 0 ? 'The first notes.' : { status: 500 }));
  expect(summaries.length).toBeGreaterThan(1);
  expect(turns.at(-1).messages[0].content).toContain('The first notes.');
});

test('a request that the model finds too long is sent again shorter, while it can be', async () => {
  const tooLong = { status: 400, message: "This model's maximum context length is 4096 tokens." };
  const fields = { tools: [tool('load', () => BIG)] };
  const { result, requests } = await runAgent(fields, [calls('load', {}), tooLong, done(1)]);
  expect(result.output).toBe(1);
  expect(requests[2].lastMessage.length).toBeLessThan(requests[1].lastMessage.length / 2);
  expect((await runAgent(fields, [tooLong])).result.errorCode).toBe('MODEL_CONTEXT_EXCEEDED');
});

const textEvents = (events) => events.filter(({ type }) => type.startsWith('llm_text')).map(({ data }) => data.text);

test("the pieces of a reply become one event, without the provider's key", async () => {
  const text = ['DONE: ', 'scripted-', 'model-key ', 'it ', 'is'];
  const { events } = await runAgent({ tools: [tool('look')] }, [{ text }], { clock: new TestClock() });
  expect(textEvents(await events())).toEqual(['DONE: [redacted] it is']);
});

test('text is seen while the reply is still open, and is withdrawn when another provider answers', async () => {
  const silent = await serve([{ text: ['Let me ', 'thin'], breakOff: 'hang' }], { provider: 'claude' });
  const fallback = await serve([done(1)]);
  const clock = new TestClock();
  const mesh = await startMesh([analystWith({ tools: [tool('look')] })], { ...inOrder(silent, fallback), clock });
  const results = mesh.workflow('run', [STEP]);
  await silent.received();
  const seen = [];
  const watched = (async () => {
    for await (const event of mesh.runs.events('run')) seen.push(event);
  })();

  await until(() => clock.advance(50).then(() => textEvents(seen).length > 0));
  await until(() => clock.advance(10_000).then(() => fallback.requests.length > 0));
  await Promise.all([results, watched]);
  expect(textEvents(seen)).toEqual(['Let me ', undefined, done(1)]);
});

test('a large result can still be read in the hooks, turns after it came', async () => {
  class Reader extends BaseSubAgent {
    role = 'reader';
    getSystemPrompt = () => 'Read.';
    getMetadata = ({ actions }) => ({ first: actions[0].result.output });
  }
  const rows = (x) => ({ at: new Date(x), rows: Array.from({ length: 9000 }, (_, n) => n + x) });
  const fields = { subAgents: [Reader], defaultKernelRole: 'reader', tools: [tool('load', ({ x }) => rows(x))] };

  const { result } = await runAgent(fields, [calls('load', { x: 1 }), calls('load', { x: 2 }), done(1)]);

  expect(result.metadata.first).toEqual(rows(1));
});
