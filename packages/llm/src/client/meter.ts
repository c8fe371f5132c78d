import {
  type Cost,
  checkOptions,
  checkValue,
  isRecord,
  JarvisError,
  journaled,
  payingScope,
  type Rule,
  rules,
  type StepScope,
} from '@jarvis/core/internal';
import { isUnbilled } from '../failures/failure.ts';
import { findPrice, unpricedError } from '../prices/price-list.ts';
import { dearestUsd } from '../prices/worst-case.ts';
import { readSdkModel, readSdkUsage } from '../replies/sdk-usage.ts';
import type { Usage } from '../replies/usage.ts';

export interface MeteredCall<Reply = unknown> {
  /** The name that it is priced by. */
  model: string;
  /** What is sent, as plain data. A recorded reply is reused only for the same request. */
  request: unknown;
  /** The limits from which the worst case is reserved. Keeping to them is up to the request. */
  maxInputTokens: number;
  maxOutputTokens: number;
  /** For a reply that is not one of the OpenAI, Anthropic or Gemini SDK. Cached tokens are part of `input`. */
  usage?(reply: Reply): { input: number; output: number; cacheRead?: number; cacheWrite?: number };
}

const TOKENS: Rule = {
  expected: 'a whole number of tokens, 0 or more',
  accepts: (count) => Number.isSafeInteger(count) && Number(count) >= 0,
};
const FIELDS: Record<keyof MeteredCall, Rule> = {
  model: rules.required(rules.name),
  request: { expected: 'what the call sends', accepts: (request) => request !== undefined, required: true },
  maxInputTokens: rules.required(TOKENS),
  maxOutputTokens: rules.required(TOKENS),
  usage: rules.callback,
};
const USAGE_FIELDS = {
  input: rules.required(TOKENS),
  output: rules.required(TOKENS),
  cacheRead: TOKENS,
  cacheWrite: TOKENS,
};

/** Makes a call of your own provider client a step that counts against the budget. Outside a run it is just the call. */
export async function meterModelCall<Reply>(
  call: MeteredCall<Reply>,
  send: (options: { signal?: AbortSignal }) => Reply | PromiseLike<Reply>,
): Promise<Reply> {
  checkOptions('The first argument of meterModelCall()', call, FIELDS);
  checkValue('The second argument of meterModelCall()', send, rules.callback);
  return journaled({ name: 'llm', input: [call.model, call.request] }, async (step) => {
    const payer = step ?? payingScope();
    const sendNow = async (): Promise<Reply> => asData(await send({ signal: step?.signal }));
    return payer ? metered(payer, call, sendNow) : sendNow();
  });
}

async function metered<Reply>(scope: StepScope, call: MeteredCall<Reply>, send: () => Promise<Reply>): Promise<Reply> {
  const { model, maxInputTokens, maxOutputTokens } = call;
  const { settings, clock, hasBudget } = scope;
  const price = await findPrice([model], undefined, settings);
  if (!price && hasBudget) throw unpricedError(model);
  const maxUsd = price ? dearestUsd(price, maxInputTokens, maxOutputTokens, clock.now()) : 0;

  return scope.spend({ category: 'llm', maxUsd }, async (settle: (cost: Cost) => void) => {
    const startedAt = clock.now();
    const trace = (data: object): void =>
      scope.emit('llm_response', { provider: 'own', model, latency_ms: clock.now() - startedAt, ...data });
    scope.emit('llm_request', { provider: 'own', model });
    const reply = await send().catch((error: unknown) => {
      if (isUnbilled(error)) settle({ usd: 0, metadata: { model } });
      trace({ status: 'error' });
      throw error;
    });

    const usage = call.usage ? checkedUsage(call.usage(reply)) : readSdkUsage(reply);
    const served = readSdkModel(reply) ?? model;
    const usd = usage && (await findPrice([served, model], undefined, settings))?.(usage, startedAt);
    const { input = 0, output = 0, cacheRead = 0 } = usage ?? {};
    // Under a budget, a reply that reports no usage is charged its whole reservation.
    if (usage || !hasBudget)
      settle({ usd, tokens: { input, output, total: input + output }, metadata: { model: served } });
    const counts = { input_tokens: input, output_tokens: output, cached_tokens: cacheRead };
    trace({ status: 'success', model: served, ...counts, cost_usd: usd ?? null });
    return reply;
  });
}

function checkedUsage(given: ReturnType<NonNullable<MeteredCall['usage']>>): Usage {
  checkOptions('The result of usage() in meterModelCall()', given, USAGE_FIELDS);
  const { input, output, cacheRead = 0, cacheWrite = 0 } = given;
  if (cacheRead + cacheWrite <= input) return { input, output, cacheRead, cacheWrite };
  const message =
    'The result of usage() in meterModelCall() has more cached tokens than input. Count them in "input" too.';
  throw new JarvisError('INVALID_ARGUMENT', message, { retryable: false });
}

/** Gemini's reply is an instance of a class, which cannot be recorded, and has its text behind a getter. */
function asData<Reply>(reply: Reply): Reply {
  if (!isRecord(reply)) return reply;
  if (Symbol.asyncIterator in reply) {
    const message =
      'The function given to meterModelCall() returned a stream. Read it there, and return the final reply.';
    throw new JarvisError('INVALID_ARGUMENT', message, { retryable: false });
  }
  if (!('usageMetadata' in reply) || Object.getPrototypeOf(reply) === Object.prototype) return reply;
  const { functionCalls } = reply;
  return { ...reply, text: reply.text, ...(functionCalls !== undefined && { functionCalls }) };
}
