import type { CallOptions } from '../client/call-options.ts';
import type { Price } from './price-list.ts';

// Tokens that providers add by themselves: a chat template, and instructions on calling tools.
const TEMPLATE_TOKENS = 256;
const TOOL_INSTRUCTION_TOKENS = 1024;
// Some rates change with the time of day, and a call may end under the next one.
const LONGEST_CALL_MS = 3_600_000;

/** The most that a request can cost. No token is shorter than a byte, so its bytes bound its input. */
export function worstCaseUsd(price: Price, { prompt, tools, maxOutputTokens }: CallOptions, atMs: number): number {
  const added = TEMPLATE_TOKENS + (tools ? TOOL_INSTRUCTION_TOKENS : 0);
  const input = Buffer.byteLength(JSON.stringify([prompt, tools])) + added;
  return dearestUsd(price, input, maxOutputTokens, atMs);
}

/** The most that so many tokens can cost, however much of the input is cached. */
export function dearestUsd(price: Price, input: number, output: number, atMs: number): number {
  const uncached = { input, output, cacheRead: 0, cacheWrite: 0 };
  const usages = [uncached, { ...uncached, cacheRead: input }, { ...uncached, cacheWrite: input }];
  return Math.max(...usages.flatMap((usage) => [price(usage, atMs), price(usage, atMs + LONGEST_CALL_MS)]));
}
