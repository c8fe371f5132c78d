import { unescape as unescapeUrl } from 'node:querystring';
import type { LanguageModelV4, SharedV4ProviderOptions } from '@ai-sdk/provider';
import type { Settings } from '@jarvis/core';
import { JarvisError } from '@jarvis/core/internal';
import { apiRoot, azureRoot, openaiRoot } from './base-url.ts';

export type ProviderName = Settings['llmProviders'][number];

/** Makes an AI SDK model that sends through the given `fetch`. */
export type ModelFactory = (model: string, fetch: typeof globalThis.fetch) => LanguageModelV4;

export interface Provider {
  name: ProviderName;
  baseUrl: string;
  defaultModel: string;
  /** Imports the provider's package. */
  load(): Promise<ModelFactory>;
  optionsFor?(model: string): SharedV4ProviderOptions | undefined;
}

/** The variables that error messages send people to. */
export const VARIABLES: Record<ProviderName, { key: string; address: string; model: string }> = {
  azure: { key: 'AZURE_API_KEY', address: 'AZURE_ENDPOINT', model: 'AZURE_DEPLOYMENT' },
  claude: { key: 'ANTHROPIC_API_KEY', address: 'CLAUDE_ENDPOINT', model: 'CLAUDE_MODEL' },
  compatible: { key: 'LLM_API_KEY', address: 'LLM_ENDPOINT', model: 'LLM_MODEL' },
  openai: { key: 'OPENAI_API_KEY', address: 'OPENAI_BASE_URL', model: 'OPENAI_MODEL' },
  gemini: { key: 'GEMINI_API_KEY', address: 'GEMINI_BASE_URL', model: 'GEMINI_MODEL' },
};

// Codex models are served by the Responses API alone. Unless told not to, it keeps every reply.
const needsResponsesApi = (model: string): boolean => /codex/i.test(model);
const storeNothing = (model: string): SharedV4ProviderOptions | undefined =>
  needsResponsesApi(model) ? { openai: { store: false }, azure: { store: false } } : undefined;

const PROVIDERS: Record<ProviderName, (settings: Settings) => Omit<Provider, 'name'> | undefined> = {
  azure({ azureApiKey: apiKey, azureEndpoint, azureApiVersion: apiVersion, azureDeployment }) {
    if (!apiKey || !azureEndpoint) return undefined;
    const root = azureRoot(azureEndpoint);
    const load = async (): Promise<ModelFactory> => {
      const { createAzure } = await import('@ai-sdk/azure');
      return (model, fetch) => {
        const v1 = { apiKey, fetch, baseURL: `${root}/v1` };
        if (needsResponsesApi(model)) return createAzure(v1).responses(model);
        const isDated = apiVersion !== undefined && /^\d/.test(apiVersion);
        const azure = createAzure(isDated ? { ...v1, baseURL: root, apiVersion, useDeploymentBasedUrls: true } : v1);
        return /deepseek/i.test(model) ? azure.deepseek(model) : azure.chat(model);
      };
    };
    return { baseUrl: root, defaultModel: azureDeployment, load, optionsFor: storeNothing };
  },

  claude({ anthropicApiKey: apiKey, claudeEndpoint = 'https://api.anthropic.com', claudeModel }) {
    if (!apiKey) return undefined;
    const baseURL = apiRoot(claudeEndpoint);
    const load = async (): Promise<ModelFactory> => {
      const { createAnthropic } = await import('@ai-sdk/anthropic');
      return (model, fetch) => createAnthropic({ apiKey, baseURL, fetch })(model);
    };
    return { baseUrl: baseURL, defaultModel: claudeModel, load };
  },

  compatible({ llmEndpoint, llmApiKey: apiKey, llmModel }) {
    if (!llmEndpoint) return undefined;
    const baseURL = apiRoot(llmEndpoint);
    const { username, password, searchParams } = new URL(llmEndpoint);
    const login = Buffer.from(unescapeUrl(`${username}:${password}`)).toString('base64');
    const headers = username && !apiKey ? { Authorization: `Basic ${login}` } : undefined;
    const server = { name: 'compatible', baseURL, apiKey, headers, queryParams: Object.fromEntries(searchParams) };
    const load = async (): Promise<ModelFactory> => {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      return (model, fetch) => createOpenAICompatible({ ...server, includeUsage: true, fetch })(model);
    };
    return { baseUrl: baseURL, defaultModel: llmModel, load };
  },

  openai({ openaiApiKey: apiKey, openaiBaseUrl = 'https://api.openai.com', openaiModel }) {
    if (!apiKey) return undefined;
    const baseURL = openaiRoot(openaiBaseUrl);
    const load = async (): Promise<ModelFactory> => {
      const { createOpenAI } = await import('@ai-sdk/openai');
      return (model, fetch) => {
        const openai = createOpenAI({ apiKey, baseURL, fetch });
        return needsResponsesApi(model) ? openai.responses(model) : openai.chat(model);
      };
    };
    return { baseUrl: baseURL, defaultModel: openaiModel, load, optionsFor: storeNothing };
  },

  gemini({ geminiApiKey: apiKey, geminiBaseUrl = 'https://generativelanguage.googleapis.com', geminiModel }) {
    if (!apiKey) return undefined;
    const baseURL = apiRoot(geminiBaseUrl, 'v1beta');
    const load = async (): Promise<ModelFactory> => {
      const { createGoogleGenerativeAI } = await import('@ai-sdk/google');
      return (model, fetch) => createGoogleGenerativeAI({ apiKey, baseURL, fetch })(model);
    };
    return { baseUrl: baseURL, defaultModel: geminiModel, load };
  },
};

export function providersOf(settings: Settings): Provider[] {
  return [...new Set(settings.llmProviders)].flatMap((name) => {
    const provider = PROVIDERS[name](settings);
    return provider ? { name, ...provider } : [];
  });
}

/** The providers that these settings turn on, in the order in which they are tried. Loads nothing. */
export function configuredProviders(settings: Settings): ProviderName[] {
  return providersOf(settings).map(({ name }) => name);
}

/** Throws `NO_MODEL` unless a provider is configured. `needer` starts the message: 'The agent "analyst"'. */
export function requireModel(settings: Settings, needer = 'This call'): void {
  if (providersOf(settings).length > 0) return;
  const message = `${needer} needs a language model, and none is configured. ${remedy(settings)}`;
  throw new JarvisError('NO_MODEL', message, { retryable: false });
}

function remedy(settings: Settings): string {
  const leftOut = (Object.keys(PROVIDERS) as ProviderName[]).find((name) => PROVIDERS[name](settings));
  if (leftOut) return `LLM_PROVIDERS leaves out "${leftOut}", which is set up: add it.`;
  if (settings.azureApiKey || settings.azureEndpoint) return 'Azure needs both AZURE_API_KEY and AZURE_ENDPOINT.';
  return (
    'Set ANTHROPIC_API_KEY, OPENAI_API_KEY or GEMINI_API_KEY; or AZURE_API_KEY and AZURE_ENDPOINT; ' +
    'or LLM_ENDPOINT and LLM_MODEL for an OpenAI-compatible server such as Ollama or vLLM.'
  );
}
