import type { Settings } from '@jarvis/core';
import { messageOf } from '@jarvis/core/internal';
import { createLlmClient, type ModelTier } from '@jarvis/llm';
import {
  chooseRoutes,
  findPrice,
  MODEL_TIERS,
  providersOf,
  type Route,
  requireModel,
  unplacedModels,
} from '@jarvis/llm/internal';
import type { Findings } from './findings.ts';

export interface ProviderReport {
  name: string;
  address: string;
  /** Only with `--validate-llm`. */
  call?: { ok: boolean; model: string; durationMs?: number };
}

export interface TierReport {
  tier: ModelTier;
  provider: string;
  model: string;
  hasPrice: boolean;
}

export interface ModelsReport {
  /** In the order in which they are tried. */
  providers: ProviderReport[];
  tiers: TierReport[];
}

// Some reasoning models refuse a request that leaves them next to no room.
const TRIAL_TOKENS = 64;

export async function checkModels(settings: Settings, validates: boolean, findings: Findings): Promise<ModelsReport> {
  try {
    requireModel(settings, validates ? '--validate-llm' : 'An AutoAgent');
  } catch (error) {
    (validates ? findings.faults : findings.warnings).push(messageOf(error));
    return { providers: [], tiers: [] };
  }

  const tiers = await Promise.all(MODEL_TIERS.map((tier) => describeTier(settings, tier)));
  const unpriced = new Set(tiers.filter(({ hasPrice }) => !hasPrice).map(({ model }) => `"${model}"`));
  if (unpriced.size > 0) {
    const names = [...unpriced].join(', ');
    findings.warnings.push(`No price is known for ${names}, so a run with a budget is refused. Set LLM_PRICES.`);
  }

  for (const name of unplacedModels(settings)) {
    findings.warnings.push(
      `No configured provider takes the model "${name}", so it is passed over. Mend its name, or write provider:name.`,
    );
  }

  const routes = chooseRoutes(settings, { tier: 'standard' });
  const providers = providersOf(settings).map(async ({ name, baseUrl }): Promise<ProviderReport> => {
    const route = routes.find(({ provider }) => provider === name) as Route;
    return { name, address: baseUrl, ...(validates && { call: await tryCall(settings, route, findings) }) };
  });
  return { providers: await Promise.all(providers), tiers };
}

async function describeTier(settings: Settings, tier: ModelTier): Promise<TierReport> {
  const [{ provider, model, baseUrl }] = chooseRoutes(settings, { tier });
  return { tier, provider, model, hasPrice: (await findPrice([model], baseUrl, settings)) !== undefined };
}

/** With no retry and no fallback, which would hide the fault that this is to find. */
async function tryCall(settings: Settings, route: Route, findings: Findings): Promise<ProviderReport['call']> {
  const { provider, model } = route;
  const llmProviders = settings.llmProviders.filter((name) => name === provider);
  const llm = createLlmClient({ ...settings, llmProviders, llmMaxRetries: 0, llmMaxRetries429: 0 });
  const reply = await findings.attempt(() =>
    llm.generate('Reply with the word OK.', { model: `${provider}:${model}`, maxTokens: TRIAL_TOKENS }),
  );
  return { ok: reply !== undefined, model, durationMs: reply?.durationMs };
}
