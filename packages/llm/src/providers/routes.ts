import type { LanguageModelV4 } from '@ai-sdk/provider';
import type { Settings } from '@jarvis/core';
import { JarvisError } from '@jarvis/core/internal';
import { type AiSdkModel, MODEL_TIERS, type ModelChoice, type ModelTier } from '../client/request.ts';
import { type Provider, type ProviderName, providersOf, requireModel, VARIABLES } from './providers.ts';
import type { Quirk } from './quirks.ts';
import { type Send, sendOverHttp } from './send.ts';

/** A model at a provider. */
export interface Route {
  provider: string;
  model: string;
  /** Unknown for an AI SDK model that the user made. */
  baseUrl?: string;
  connect(quirks: readonly Quirk[]): Promise<Send>;
}

const FAMILIES: [pattern: RegExp, makers: ProviderName[]][] = [
  [/^claude-/i, ['claude']],
  [/^(models\/)?gemini-/i, ['gemini']],
  [/^(ft:)?(gpt-(?!oss)|chatgpt-|codex-|o\d(-|$))/i, ['openai', 'azure']],
];
// So `llama3:8b` and `Qwen/Qwen3-8B` cannot be meant for Azure.
const AZURE_DEPLOYMENT = /^[\w.-]+$/;

/** The routes to try, in order: providers that were given a model by name, then the others with their defaults. */
export function chooseRoutes(settings: Settings, { model, tier }: ModelChoice): [Route, ...Route[]] {
  if (typeof model === 'object') return [userRoute(model)];
  requireModel(settings);
  const providers = providersOf(settings);
  const chosen = [
    ...(model ? placeNamedModel(model, providers, settings) : []),
    ...(tier ? tierModels(settings, tier) : []).flatMap((name) => place(name, providers, settings)),
    ...providers.map((provider) => routeTo(provider, provider.defaultModel)),
  ];
  const isFirstOfProvider = (route: Route): boolean =>
    chosen.find((each) => each.provider === route.provider) === route;
  return chosen.filter(isFirstOfProvider) as [Route, ...Route[]];
}

/** The names in the tiers' settings that no configured provider takes, and that are therefore passed over. */
export function unplacedModels(settings: Settings): string[] {
  const providers = providersOf(settings);
  const names = new Set(MODEL_TIERS.flatMap((tier) => tierModels(settings, tier)));
  return [...names].filter((name) => place(name, providers, settings).length === 0);
}

function tierModels(settings: Settings, tier: ModelTier): string[] {
  const forClaude = (name?: string): string | undefined => name && `claude:${name}`;
  const general = [settings.taskModelStandard, settings.taskModel, forClaude(settings.claudeTaskModel)];
  const names = {
    nano: [settings.taskModelNano, ...general],
    standard: general,
    heavy: [settings.taskModelHeavy, ...general],
    browser: [settings.browserModel, ...general],
    coding: [settings.codingModel, forClaude(settings.claudeCodingModel)],
  };
  return names[tier].filter((name) => name !== undefined);
}

/** A name goes to the provider in its prefix, else to its maker, else to the first that hosts models of any name. */
function place(name: string, providers: Provider[], settings: Settings): Route[] {
  const { model, owners } = parseName(name);
  const routes = providers.filter((each) => owners.includes(each.name)).map((each) => routeTo(each, model));
  if (routes.length > 0 || model !== name) return routes;

  const hosts: ProviderName[] = ['compatible'];
  if (owners.length === 0 && AZURE_DEPLOYMENT.test(name)) hosts.push('azure');
  if (owners.length === 0 && settings.openaiBaseUrl) hosts.push('openai');
  const host =
    providers.find((each) => each.defaultModel === name) ?? providers.find((each) => hosts.includes(each.name));
  return host ? [routeTo(host, name)] : [];
}

/** A model that a call names is never silently swapped for another. */
function placeNamedModel(name: string, providers: Provider[], settings: Settings): Route[] {
  const routes = place(name, providers, settings);
  if (routes.length > 0) return routes;
  const [owner] = parseName(name).owners;
  if (!owner) return [routeTo(providers[0] as Provider, name)];
  const variable = VARIABLES[owner][owner === 'compatible' ? 'address' : 'key'];
  const message =
    `The model "${name}" belongs to the provider "${owner}", which is not in use. ` +
    `Set ${variable}, or name a model of: ${providers.map((each) => each.name).join(', ')}.`;
  throw new JarvisError('NO_MODEL', message, { retryable: false });
}

function parseName(name: string): { model: string; owners: ProviderName[] } {
  const [, prefix = '', model = ''] = /^(\w+):(.+)$/.exec(name) ?? [];
  if (Object.hasOwn(VARIABLES, prefix)) return { model, owners: [prefix as ProviderName] };
  return { model: name, owners: FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? [] };
}

function routeTo(provider: Provider, model: string): Route {
  const connect = async (quirks: readonly Quirk[]): Promise<Send> => {
    const create = await provider.load();
    const providerOptions = provider.optionsFor?.(model);
    return (options) => sendOverHttp((fetch) => create(model, fetch), { ...options, providerOptions }, quirks);
  };
  return { provider: provider.name, model, baseUrl: provider.baseUrl, connect };
}

function userRoute(model: AiSdkModel): Route {
  const send: Send = async (options) => (await (model as LanguageModelV4).doStream(options)).stream;
  return { provider: model.provider, model: model.modelId, connect: async () => send };
}
