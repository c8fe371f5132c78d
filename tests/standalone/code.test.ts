import { createAutoRepair, createCodeGenerator } from '@jarvis/kernel';
import { createLlmClient } from '@jarvis/llm';
import { createSandboxExecutor } from '@jarvis/sandbox';
import { afterAll, expect, test } from 'vitest';
import { writes } from '../kernel/helpers.ts';
import { failureOf, serve } from '../llm/helpers.ts';

const executor = createSandboxExecutor();
afterAll(() => executor.close());

const fenced = (code: string) => `\`\`\`js\n${code}\n\`\`\``;
const SUM = 'result = params.amounts.reduce((a, b) => a + b) * context.rate';
const inputs = { params: { amounts: [2, 3] }, context: { rate: 2 } };

async function scripted(script: Parameters<typeof serve>[0]) {
  const model = await serve(script);
  return { requests: model.requests, llm: createLlmClient({ ...model.settings, codingModel: 'our-coder' }) };
}

test.each([
  ['prose and a block', `Here it is:\n${fenced(SUM)}\nIt prints:\n\`\`\`\n10\n\`\`\``],
  ['reasoning and bare code', `<think>\n${fenced('result = 0')}\n</think>\n${SUM}`],
  ['a tool call', writes(fenced(SUM))],
])('the program in %s runs as it is', async (_, reply) => {
  const { llm } = await scripted([reply]);
  const code = await createCodeGenerator(llm).generate({ task: 'Total the amounts', ...inputs });
  expect(code).toBe(SUM);
  expect(await executor.execute(code, inputs)).toMatchObject({ status: 'success', output: 10 });
});

test('the model sees previews, and is promised only what a plain executor has', async () => {
  const { llm, requests } = await scripted([fenced('for (;;);')]);
  const params = { amounts: Array.from({ length: 100_000 }, (_, index) => index) };
  expect(await createCodeGenerator(llm).generate('Total', { systemPrompt: 'You add up.', params })).toBe('for (;;);');

  const [{ model, system, lastMessage }] = requests;
  expect(model).toBe('our-coder');
  expect(lastMessage).toMatch(/^# Task\n\nTotal\n\n# Preview of `params`\n\n.{100,6000}$/);
  expect(system).toMatch(/^You add up\./);
  expect(system).not.toMatch(/fetch|write_code|tools\.|bash/);
  const promised = /of the language, and (.*)\.\n/.exec(system)?.[1] as string;
  expect(promised).toContain('crypto.randomUUID');
  const probe = await executor.execute(`result = [params, context, ${promised}].includes(undefined)`);
  expect(probe).toMatchObject({ status: 'success', output: false });
});

test('a reply with no program, or with bad syntax, is sent back', async () => {
  const { llm, requests } = await scripted(['Sorry', fenced('result = (1'), fenced('result = 1')]);
  expect(await createCodeGenerator(llm).generate('Count')).toBe('result = 1');
  expect(requests[1].lastMessage).toContain('no JavaScript program');
  expect(requests[2].lastMessage).toContain('SyntaxError');
});

test.each([
  ['PROTOCOL_VIOLATION', 'Sorry', 3],
  ['REPLY_TRUNCATED', { text: fenced('result = 1'), finishReason: 'length' as const }, 3],
  ['REPLY_FILTERED', { text: 'No', finishReason: 'content-filter' as const }, 1],
])('it gives up with %s', async (code, reply, calls) => {
  const { llm, requests } = await scripted(() => reply);
  expect(await failureOf(createCodeGenerator(llm).generate('Count'))).toMatchObject({ code });
  expect(requests).toHaveLength(calls);
});

test('a repair gets the code and its failure, and an unchanged program is none', async () => {
  const broken = 'const rate = 2;\nresult = amounts.length';
  const { error = '', errorType, errorLine } = await executor.execute(broken, inputs);
  const { llm, requests } = await scripted([fenced(broken), fenced(SUM), fenced(broken)]);

  const code = await createAutoRepair(llm).repair(broken, { error, errorType, errorLine, task: 'Total', ...inputs });
  expect((await executor.execute(code, inputs)).output).toBe(10);
  expect(requests[0].lastMessage).toContain(fenced(broken));
  expect(requests[0].lastMessage).toMatch(/ReferenceError: .*amounts.*\n {2}at line 2: result = amounts/);

  const once = createAutoRepair(llm, { maxAttempts: 1 }).repair(broken, { error });
  expect(await failureOf(once)).toMatchObject({
    code: 'REPAIRS_EXHAUSTED',
    message: expect.stringContaining('unchanged'),
  });
});

test('bad arguments and a cancelled call reach no model', async () => {
  const { llm } = await scripted([]);
  const generator = createCodeGenerator(llm);
  expect(() => createAutoRepair({ maxAttempts: 2 } as never)).toThrow('a client from createLlmClient()');
  expect(() => createAutoRepair(llm, { maxAttempts: 0 })).toThrow('"maxAttempts" must be a whole number from 1');
  await expect(generator.generate(' ')).rejects.toThrow('The task of generate() must be');
  await expect(generator.generate('Go', { system_prompt: 'x' } as never)).rejects.toThrow('"systemPrompt"?');
  await expect(createAutoRepair(llm).repair('x', {} as never)).rejects.toThrow('"error" must be');
  await expect(generator.generate('Go', { signal: AbortSignal.abort(new Error('Enough')) })).rejects.toThrow('Enough');
});
