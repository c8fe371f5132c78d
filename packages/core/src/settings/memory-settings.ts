import { duration, flag, httpUrl, numberBetween, secret, setting, text, wholeNumber } from './setting.ts';

export const memorySettings = {
  memoryRecall: setting(
    flag,
    ['MEMORY_RECALL'],
    'Whether an `AutoAgent` remembers its tasks, and is shown what bears on a new one.',
    true,
  ),
  memoryMaxEntries: setting(
    wholeNumber(1),
    ['MEMORY_MAX_ENTRIES'],
    'How many memories the store keeps for one role and one user. The oldest go first.',
    1000,
  ),
  athenaUrl: setting(httpUrl, ['ATHENA_URL'], 'The address of an Athena server, to which memories are also sent.'),
  athenaTenantId: setting(text, ['ATHENA_TENANT_ID'], 'The tenant in Athena.', 'default'),
  athenaApiKey: setting(secret, ['ATHENA_API_KEY'], 'For an Athena server that requires a key.'),
  athenaJwt: setting(secret, ['ATHENA_JWT'], 'For an Athena server that requires a JSON Web Token.'),
  athenaHttpTimeoutMs: setting(duration, ['ATHENA_HTTP_TIMEOUT'], 'How long one request to Athena may take.', 10_000),
  athenaMinSimilarity: setting(
    numberBetween(0, 1),
    ['ATHENA_MIN_SIMILARITY'],
    "Athena's search results that score less are left out.",
    0.7,
  ),
};
