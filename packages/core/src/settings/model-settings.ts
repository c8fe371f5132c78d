import * as z from 'zod/mini';
import { duration, httpUrl, list, numberBetween, secret, setting, structured, text, wholeNumber } from './setting.ts';

const PROVIDERS = ['azure', 'claude', 'compatible', 'openai', 'gemini'] as const;

const providerList = {
  ...structured<readonly (typeof PROVIDERS)[number][]>(
    z.array(z.enum(PROVIDERS)).check(z.minLength(1)),
    `a list of ${PROVIDERS.join(', ')} (comma-separated in the environment)`,
  ),
  fromText: (value: string): unknown => list.fromText(value.toLowerCase()),
};

const rate = z.number().check(z.minimum(0));
const priceTable = structured(
  z.record(
    z.string(),
    z.strictObject({ input: rate, output: rate, cacheRead: z.optional(rate), cacheWrite: z.optional(rate) }),
  ),
  'US dollars per million tokens by model name, such as {"my-model": {"input": 0.5, "output": 1.5}}',
);

export const modelSettings = {
  llmProviders: setting(
    providerList,
    ['LLM_PROVIDERS'],
    'The providers that may be used, in the order in which they are tried.',
    PROVIDERS,
  ),

  llmEndpoint: setting(
    httpUrl,
    ['LLM_ENDPOINT', 'VLLM_ENDPOINT'],
    'An OpenAI-compatible server, with or without `/v1`.',
  ),
  llmApiKey: setting(secret, ['LLM_API_KEY'], 'The key for `llmEndpoint`, if it needs one.'),
  llmModel: setting(text, ['LLM_MODEL'], 'The default model at `llmEndpoint`.', 'default'),

  openaiApiKey: setting(secret, ['OPENAI_API_KEY'], 'Turns OpenAI on.'),
  openaiBaseUrl: setting(httpUrl, ['OPENAI_BASE_URL'], "A proxy to use in place of OpenAI's own address."),
  openaiModel: setting(text, ['OPENAI_MODEL'], 'The default OpenAI model.', 'gpt-4.1'),

  anthropicApiKey: setting(secret, ['ANTHROPIC_API_KEY', 'CLAUDE_API_KEY'], 'Turns Claude on.'),
  claudeEndpoint: setting(
    httpUrl,
    ['CLAUDE_ENDPOINT', 'ANTHROPIC_BASE_URL'],
    "A proxy to use in place of Anthropic's own address.",
  ),
  claudeModel: setting(text, ['CLAUDE_MODEL'], 'The default Claude model.', 'claude-sonnet-4-6'),

  azureApiKey: setting(
    secret,
    ['AZURE_API_KEY', 'AZURE_OPENAI_KEY', 'AZURE_OPENAI_API_KEY'],
    'Turns Azure OpenAI on, together with `azureEndpoint`.',
  ),
  azureEndpoint: setting(httpUrl, ['AZURE_ENDPOINT', 'AZURE_OPENAI_ENDPOINT'], 'The address of the Azure resource.'),
  azureDeployment: setting(text, ['AZURE_DEPLOYMENT'], 'The default Azure deployment.', 'gpt-4o'),
  azureApiVersion: setting(text, ['AZURE_API_VERSION'], "A dated API version, in place of Azure's v1 API."),

  geminiApiKey: setting(secret, ['GEMINI_API_KEY', 'GOOGLE_GENERATIVE_AI_API_KEY'], 'Turns Gemini on.'),
  geminiBaseUrl: setting(httpUrl, ['GEMINI_BASE_URL'], "A proxy to use in place of Google's own address."),
  geminiModel: setting(text, ['GEMINI_MODEL'], 'The default Gemini model.', 'gemini-flash-latest'),

  taskModel: setting(text, ['TASK_MODEL'], 'The model of every tier but `coding` that has none of its own.'),
  taskModelNano: setting(text, ['TASK_MODEL_NANO'], 'The model of the `nano` tier.'),
  taskModelStandard: setting(text, ['TASK_MODEL_STANDARD'], 'The model of the `standard` tier.'),
  taskModelHeavy: setting(text, ['TASK_MODEL_HEAVY'], 'The model of the `heavy` tier.'),
  codingModel: setting(text, ['CODING_MODEL'], 'The model of the `coding` tier.'),
  browserModel: setting(text, ['BROWSER_MODEL'], 'The model of the `browser` tier.'),
  claudeTaskModel: setting(text, ['CLAUDE_TASK_MODEL'], 'As `taskModel`, for Claude alone.'),
  claudeCodingModel: setting(text, ['CLAUDE_CODING_MODEL'], 'As `codingModel`, for Claude alone.'),

  llmTemperature: setting(numberBetween(0, 2), ['LLM_TEMPERATURE'], 'The temperature of a call that sets none.', 0.7),
  llmMaxTokens: setting(wholeNumber(1), ['LLM_MAX_TOKENS'], 'The longest reply to a call that sets no limit.', 4000),
  llmContextWindow: setting(
    wholeNumber(1),
    ['LLM_CONTEXT_WINDOW'],
    "The model's context window in tokens, in place of the bundled figure.",
  ),
  llmPrices: setting(priceTable, ['LLM_PRICES'], 'Prices that add to the bundled ones, or replace them.'),
  llmTimeoutMs: setting(duration, ['LLM_TIMEOUT'], 'How long a provider may send nothing.', 120_000),
  llmMaxConcurrent: setting(
    wholeNumber(0),
    ['LLM_MAX_CONCURRENT'],
    'How many model requests this process has in flight at once. 0 is no limit.',
    0,
  ),
  llmMaxRetries429: setting(
    wholeNumber(0),
    ['LLM_MAX_RETRIES_429'],
    'How often a rate-limited request is sent again to the same provider.',
    4,
  ),
  llmMaxRetries: setting(
    wholeNumber(0),
    ['LLM_MAX_RETRIES'],
    'How often a request is sent again after a server fault, when no other provider is left.',
    2,
  ),
  llm429BaseDelayMs: setting(
    duration,
    ['LLM_429_BASE_DELAY'],
    'The pause before the first retry of a model request. It doubles each time.',
    2000,
  ),
};
