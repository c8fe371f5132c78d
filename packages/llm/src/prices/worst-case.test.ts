import { resolveSettings } from '@jarvis/core/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCallOptions } from '../client/call-options.ts';
import { findPrice, type Price } from './price-list.ts';
import { worstCaseUsd } from './worst-case.ts';

const settings = resolveSettings({ llmPrices: { odd: { input: 1, output: 2, cacheRead: 9 } } }, {});
const MIDNIGHT = Date.UTC(2030, 0, 1);

// Dearer cache writes, a dearer tier for long prompts, and rates by the time of day.
test.each(['gpt-4o', 'claude-sonnet-4-5', 'gemini-2.5-pro', 'deepseek-chat', 'odd'])(
  'no call to %s costs more than its worst case',
  async (model) => {
    const price = (await findPrice([model], undefined, settings)) as Price;
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    const call = fc.record({
      prompt: fc
        .tuple(fc.constantFrom('a', '世', '🙂'), fc.constantFrom(1, 1000, 70_000))
        .map(([text, n]) => text.repeat(n)),
      maxTokens: fc.integer({ min: 1, max: 60_000 }),
      read: share,
      written: share,
      minute: fc.integer({ min: 0, max: 60 }),
    });

    const holds = fc.property(call, ({ read, written, minute, ...request }) => {
      const input = Buffer.byteLength(request.prompt);
      const cacheRead = Math.floor(input * read);
      const usage = {
        input,
        output: request.maxTokens,
        cacheRead,
        cacheWrite: Math.floor((input - cacheRead) * written),
      };
      const worst = worstCaseUsd(price, toCallOptions(request, 'any', settings), MIDNIGHT);
      expect(price(usage, MIDNIGHT + minute * 60_000)).toBeLessThanOrEqual(worst);
    });
    fc.assert(holds, { seed: 7, numRuns: 60 });
  },
);
