import type { Clock, Settings } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  currentScope,
  journaled,
  payingScope,
  resolveSettings,
  rules,
  systemClock,
} from '@jarvis/core/internal';
import { findListing } from '../prices/price-list.ts';
import { configuredProviders } from '../providers/providers.ts';
import { Quirks } from '../providers/quirks.ts';
import { chooseRoutes } from '../providers/routes.ts';
import type { LlmReply } from '../replies/reply.ts';
import { callWithFallback } from './fallback.ts';
import { CHOICE_FIELDS, checkRequest, type LlmRequest, type ModelChoice } from './request.ts';

/** Any setting, and the `model` and `tier` of calls that name none. */
export interface LlmClientOptions extends Partial<Settings>, ModelChoice {
  /** For calls outside a step. Inside one, the mesh's clock is used. */
  clock?: Clock;
}

export interface ModelInfo {
  provider: string;
  model: string;
  /** In tokens, or `null` if it is not known. */
  contextWindow: number | null;
}

export interface LlmClient {
  /** Inside a step, the call is journaled and counts against the run's budget. */
  generate(request: LlmRequest): Promise<LlmReply>;
  generate(prompt: string, options?: Omit<LlmRequest, 'prompt'>): Promise<LlmReply>;
  /** The model that such a call would go to first. Sends no request. */
  modelInfo(choice?: ModelChoice): Promise<ModelInfo>;
}

export function createLlmClient(options: LlmClientOptions = {}): LlmClient {
  checkValue('The options of createLlmClient()', options, rules.object);
  const { model, tier, clock = systemClock, ...given } = options;
  checkOptions('createLlmClient()', { model, tier, clock }, { ...CHOICE_FIELDS, clock: rules.object });
  const own = ownSettings(given);
  const quirks = new Quirks();

  // Read at each call, since agents make their clients in setup(), outside any step.
  const currentSettings = (): Settings => {
    const scope = currentScope() ?? payingScope();
    return scope ? { ...scope.settings, ...own } : resolveSettings(own);
  };
  const withDefaults = <T extends ModelChoice>(choice: T): T => ({
    ...choice,
    model: choice.model ?? model,
    tier: choice.tier ?? tier,
  });

  return {
    async generate(first: LlmRequest | string, rest?: LlmRequest): Promise<LlmReply> {
      const asked = typeof first === 'string' ? { ...rest, prompt: first } : first;
      checkRequest(asked);
      const request = withDefaults(asked);
      request.signal?.throwIfAborted();

      let isReplay = true;
      const reply = await journaled({ name: 'llm', input: journalInput(request) }, (step) => {
        isReplay = false;
        const scope = step ?? payingScope();
        const signal = AbortSignal.any([request.signal, step?.signal].filter((each) => each !== undefined));
        const settings = currentSettings();
        return callWithFallback({ request, settings, scope, signal, clock: scope?.clock ?? clock, quirks });
      });
      if (isReplay && reply.content) request.onText?.(reply.content);
      return reply;
    },

    async modelInfo(choice: ModelChoice = {}): Promise<ModelInfo> {
      checkOptions('modelInfo()', choice, CHOICE_FIELDS);
      const settings = currentSettings();
      const [route] = chooseRoutes(settings, withDefaults(choice));
      const contextWindow =
        settings.llmContextWindow ?? (await findListing(route.model, route.baseUrl))?.contextWindow ?? null;
      return { provider: route.provider, model: route.model, contextWindow };
    },
  };
}

/** A client that is given a provider of its own uses no other, whatever keys lie in the environment. */
function ownSettings(given: Partial<Settings>): Partial<Settings> {
  const providers = configuredProviders(resolveSettings(given, {}));
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  return providers.length > 0 ? { llmProviders: providers, ...defined } : defined;
}

function journalInput({ signal, onText, onRestart, model, ...data }: LlmRequest): unknown {
  return { ...data, model: typeof model === 'object' ? `${model.provider}:${model.modelId}` : model };
}
