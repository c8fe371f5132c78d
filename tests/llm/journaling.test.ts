import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CustomAgent, type JarvisContext } from '@jarvis/core';
import { deferred } from '@jarvis/core/internal';
import { createLlmClient, type LlmClient } from '@jarvis/llm';
import { describe, expect, test } from 'vitest';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { inOrder, serve } from './helpers.ts';

/** A mesh with one agent, "writer", whose client is made in setup() and knows no settings of its own. */
async function start(settings: object, work: (llm: LlmClient, ctx: JarvisContext) => unknown, dataDir = tempFolder()) {
  class Writer extends CustomAgent {
    role = 'writer';
    capabilities = ['writing'];
    llm!: LlmClient;

    async setup() {
      this.llm = createLlmClient();
    }

    async executeTask(_: unknown, ctx: JarvisContext) {
      return { status: 'success', output: await work(this.llm, ctx) };
    }
  }
  return startMesh([Writer], { ...settings, dataDir });
}

const STEP = { id: 'write', agent: 'writer', task: 'Write' };
const text = async (llm: LlmClient) => (await llm.generate('Go')).content;

describe('the journal', () => {
  test('after a restart, a recorded call is returned and a changed one is sent', async () => {
    const model = await serve(({ index }) => ({ text: `Reply ${index}`, usage: { input: 400, output: 100 } }));
    const dataDir = tempFolder();
    const first = await start(
      model.settings,
      async (llm) => {
        await llm.generate('Same');
        await llm.generate('Old');
        throw new Error('Later work failed');
      },
      dataDir,
    );
    expect(await first.workflow('run', [STEP])).toMatchObject([{ status: 'failure' }]);
    await first.stop();

    const streamed: string[] = [];
    const second = await start(
      model.settings,
      async (llm) => [
        (await llm.generate('Same', { signal: new AbortController().signal, onText: (piece) => streamed.push(piece) }))
          .content,
        (await llm.generate('New')).content,
      ],
      dataDir,
    );

    expect(await second.workflow('run', [STEP])).toMatchObject([{ output: ['Reply 0', 'Reply 2'] }]);
    expect(streamed).toEqual(['Reply 0']);
    expect((await second.runs.get('run'))?.costUsd).toBeCloseTo(3 * 0.002, 9);
  });

  test('the same request twice is two calls, and the step carries their usage', async () => {
    const usage = { input: 400, output: 100 };
    const model = await serve([
      { text: 'One', usage },
      { text: 'Two', usage },
    ]);
    const mesh = await start(model.settings, async (llm) => [await text(llm), await text(llm)]);

    expect(await mesh.workflow([STEP])).toMatchObject([
      {
        output: ['One', 'Two'],
        metadata: { tokens: { input: 800, output: 200, total: 1000 }, costUsd: expect.closeTo(0.004, 9) },
      },
    ]);
  });

  test('the trace names the model of each attempt, and holds no key', async () => {
    const primary = await serve([{ status: 401, message: 'Bad key scripted-model-key' }]);
    const fallback = await serve(['Spare'], { provider: 'claude' });
    const dataDir = tempFolder();
    const mesh = await start(inOrder(primary, fallback), text, dataDir);
    await mesh.workflow('run', [STEP]);
    await mesh.stop();

    const folder = join(dataDir, 'traces');
    const lines = readdirSync(folder)
      .map((file) => readFileSync(join(folder, file), 'utf8'))
      .join('');
    const events = lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(events.filter(({ type }) => type.startsWith('llm_'))).toMatchObject([
      { type: 'llm_request', step_id: 'write', data: { model: 'gpt-4o', user_preview: 'Go' } },
      { type: 'llm_response', data: { status: 'error', error: 'Bad key [redacted]' } },
      { type: 'llm_request', data: { provider: 'claude' } },
      { type: 'llm_response', data: { status: 'success', model: 'claude-sonnet-4-5', content_preview: 'Spare' } },
    ]);
    expect(lines).not.toContain('scripted-model-key');
  });

  test('cancelling the run ends its call', async () => {
    const model = await serve([{ breakOff: 'hang' }]);
    const ended = deferred<unknown>();
    const mesh = await start(model.settings, (llm) => text(llm).catch(ended.resolve));

    const results = mesh.workflow('run', [STEP]);
    await model.received();
    await mesh.runs.cancel('run');
    expect(await ended.promise).toMatchObject({ code: 'RUN_CANCELLED' });
    expect(await results).toMatchObject([{ status: 'cancelled' }]);
  });
});

describe('budgets', () => {
  // The worst case of a call is $0.03, and each token of output costs $0.00003.
  const priced = { llmPrices: { 'gpt-4o': { input: 0, output: 30 } }, llmMaxTokens: 1000 };

  test('of ten parallel calls under $0.10 three start, and a restart forgets none of it', async () => {
    const model = await serve(() => ({ text: 'Done', usage: { input: 5, output: 1000 } }));
    const steps = Array.from({ length: 10 }, (_, index) => ({ ...STEP, id: `write${index}` }));
    const dataDir = tempFolder();

    for (let round = 0; round < 2; round++) {
      const mesh = await start({ ...model.settings, ...priced }, text, dataDir);
      const results = await mesh.workflow('run', steps, { budgetUsd: 0.1 });
      expect(results.filter(({ output }) => output === 'Done')).toHaveLength(3);
      expect(results.filter(({ errorCode }) => errorCode === 'BUDGET_EXCEEDED')).toHaveLength(7);
      expect((await mesh.runs.get('run'))?.costUsd).toBeCloseTo(0.09, 9);
      await mesh.stop();
    }
    expect(model.requests).toHaveLength(3);
  });

  const answer = { text: 'Done', usage: { input: 5, output: 100 } };

  test.each([
    ['a reply, at its usage', [answer], 0.003],
    ['refusals, at nothing', [{ status: 429 }, { status: 503 }, answer], 0.003],
    ['a cut stream, in full', [{ text: 'Do', breakOff: 'cut' as const }, answer], 0.033],
    ['an error in mid-stream, in full', [{ text: 'Do', breakOff: 'error' as const }, answer], 0.033],
    ["a gateway's timeout, in full", [{ status: 504 }, answer], 0.033],
    ['a reply without usage, in full', [{ text: 'Done', usage: null }], 0.03],
  ])('charges %s', async (_, script, usd) => {
    const mesh = await start({ ...(await serve(script)).settings, ...priced }, text);
    expect(await mesh.workflow('run', [STEP], { budgetUsd: 1 })).toMatchObject([{ output: 'Done' }]);
    expect((await mesh.runs.get('run'))?.costUsd).toBeCloseTo(usd, 9);
  });

  test('an unpriced model is refused under a budget, until it is given a price', async () => {
    const model = await serve(['No budget', 'Priced'], { model: 'in-house' });
    const mesh = await start(model.settings, text);
    expect(await mesh.workflow('capped', [STEP], { budgetUsd: 1 })).toMatchObject([
      { errorCode: 'MODEL_UNPRICED', error: expect.stringMatching(/LLM_PRICES.*"in-house"/) },
    ]);
    expect(await mesh.workflow([STEP])).toMatchObject([{ output: 'No budget' }]);

    const mended = await start({ ...model.settings, llmPrices: { 'in-house': { input: 0, output: 0 } } }, text);
    expect(await mended.workflow('capped', [STEP], { budgetUsd: 1 })).toMatchObject([{ output: 'Priced' }]);
  });

  test('an unpriced fallback is not used under a budget', async () => {
    const primary = await serve([{ status: 401 }], { provider: 'claude' });
    const mesh = await start(inOrder(primary, await serve([], { model: 'in-house' })), text);
    expect(await mesh.workflow('run', [STEP], { budgetUsd: 1 })).toMatchObject([{ errorCode: 'MODEL_ACCESS_DENIED' }]);
  });
});
