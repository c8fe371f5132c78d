import * as z from 'zod/mini';
import { duration, httpUrl, list, secret, setting, wholeNumber } from './setting.ts';

const PROVIDERS = ['serper', 'searxng', 'duckduckgo', 'wikipedia'] as const;

const providers = {
  schema: z.array(z.enum(PROVIDERS)),
  expected: `a list of some of ${PROVIDERS.join(', ')}`,
  fromText: (value: string): unknown => list.fromText(value.toLowerCase()),
};
const domains = {
  ...list,
  schema: z.array(z.string().check(z.regex(/^(\*\.)?[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)*$/u))),
  expected: 'a list of domains such as example.com, with no scheme, port or path',
};

export const searchSettings = {
  searchProviders: setting<readonly (typeof PROVIDERS)[number][]>(
    providers,
    ['SEARCH_PROVIDERS', 'RESEARCH_PROVIDER_ALLOWLIST'],
    'The search providers that may be asked. Serper also needs its key, and SearXNG its address.',
    PROVIDERS,
  ),
  serperApiKey: setting(secret, ['SERPER_API_KEY'], 'Turns on search through Serper.'),
  serperUrl: setting(httpUrl, ['SERPER_URL'], 'The address of Serper.', 'https://google.serper.dev'),
  searxngInstanceUrl: setting(
    { ...httpUrl, secret: true },
    ['SEARXNG_INSTANCE_URL'],
    'Turns on search through this SearXNG server. It may hold a user name and password.',
  ),
  duckduckgoUrl: setting(httpUrl, ['DUCKDUCKGO_URL'], 'The address of DuckDuckGo.', 'https://html.duckduckgo.com'),
  wikipediaUrl: setting(
    httpUrl,
    ['WIKIPEDIA_URL'],
    'The Wikipedia that is searched, and so its language.',
    'https://en.wikipedia.org',
  ),
  searchTimeoutMs: setting(duration, ['SEARCH_TIMEOUT'], 'How long each search provider has to answer.', 6000),
  researchAllowedDomains: setting(
    domains,
    ['RESEARCH_ALLOWED_DOMAINS'],
    'If any are listed, only these domains and their subdomains are found by a search or read as pages.',
    [],
  ),
  researchContentMaxLength: setting(
    wholeNumber(100),
    ['RESEARCH_CONTENT_MAX_LENGTH'],
    'How many characters of a page a sub-agent gets from one read.',
    32_000,
  ),
  researchParseTimeoutMs: setting(
    duration,
    ['RESEARCH_PARSE_TIMEOUT', 'RESEARCH_PDF_TIMEOUT_SECONDS'],
    'How long it may take to get the text out of one page or PDF.',
    30_000,
  ),
};
