import { duration, flag, oneOf, secret, setting, text, wholeNumber } from './setting.ts';

export const meshSettings = {
  mode: setting(
    oneOf('autonomous', 'p2p', 'distributed'),
    ['JARVISCORE_MODE'],
    'Only a label, which diagnostics report. It is `redisUrl`, `bindPort` or `seedNodes` that joins other nodes.',
    'autonomous',
  ),
  dataDir: setting(text, ['JARVISCORE_DATA_DIR'], 'The folder for the database, blobs and traces.', '.jarvis'),
  namespace: setting(text, ['JARVISCORE_NAMESPACE'], 'Keeps apps that share a store apart.', 'default'),
  storeDurability: setting(
    oneOf('normal', 'full', 'memory'),
    ['JARVISCORE_STORE_DURABILITY'],
    '`normal` survives a killed process, `full` also a power cut, and `memory` keeps nothing.',
    'normal',
  ),
  resume: setting(
    flag,
    ['JARVISCORE_RESUME'],
    'Whether this process takes up unfinished runs, fires schedules and removes old runs.',
    true,
  ),
  maxConcurrentSteps: setting(
    wholeNumber(1),
    ['JARVISCORE_MAX_CONCURRENT_STEPS'],
    'How many agent steps this process runs at once, over all runs.',
    1000,
  ),
  executionTimeoutMs: setting(duration, ['EXECUTION_TIMEOUT'], 'The timeout of an agent step that sets none.', 300_000),
  drainTimeoutMs: setting(
    duration,
    ['JARVISCORE_DRAIN_TIMEOUT'],
    'How long stopping waits for steps in flight.',
    30_000,
  ),
  runRetentionDays: setting(
    wholeNumber(0),
    ['JARVISCORE_RUN_RETENTION_DAYS'],
    'How many days finished runs are kept. 0 keeps them for ever.',
    30,
  ),
  resultReferenceLimit: setting(
    wholeNumber(1),
    ['JARVISCORE_RESULT_REFERENCE_LIMIT'],
    'How many characters of an output `{step.result}` puts into a task.',
    500,
  ),
  maxPeerHops: setting(
    wholeNumber(1),
    ['JARVISCORE_MAX_PEER_HOPS'],
    'How long a chain of peer messages may be, each sent by the handler of the one before.',
    50,
  ),
  mailboxMaxMessages: setting(
    wholeNumber(1),
    ['MAILBOX_MAX_MESSAGES'],
    "How many unread messages a role's mailbox holds before sends are refused.",
    100_000,
  ),
  storageBackend: setting(oneOf('local', 'azure'), ['STORAGE_BACKEND'], 'Where blobs are kept.', 'local'),
  storageBasePath: setting(
    text,
    ['STORAGE_BASE_PATH'],
    'The folder for blobs, in place of `blob_storage/` in `dataDir`.',
  ),
  azureStorageConnectionString: setting(
    secret,
    ['AZURE_STORAGE_CONNECTION_STRING'],
    'The storage account for the `azure` backend, with its key or a shared access signature.',
  ),
  azureStorageContainer: setting(
    text,
    ['AZURE_STORAGE_CONTAINER'],
    'The container for the `azure` backend.',
    'jarviscore',
  ),
  hitlInboxDir: setting(
    text,
    ['HITL_INBOX_DIR'],
    'The folder for requests to people, in place of `hitl_inbox/` in `dataDir`.',
  ),
  profilesDir: setting(
    text,
    ['JARVISCORE_PROFILES_DIR'],
    'The folder of personas, with a `{role}.yaml` for each role.',
  ),
  telemetryEnabled: setting(flag, ['TELEMETRY_ENABLED'], 'Whether trace files are written.', true),
  telemetryTraceDir: setting(
    text,
    ['TELEMETRY_TRACE_DIR'],
    'The folder for traces, in place of `traces/` in `dataDir`.',
  ),
  logLevel: setting(
    { ...oneOf('trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'), fromText: logLevelFromText },
    ['LOG_LEVEL'],
    'The lowest level that is logged to standard error.',
    'warn',
  ),
};

// LOG_LEVEL is shared with other programs, which spell two of the levels differently.
function logLevelFromText(value: string): string {
  return value.toLowerCase().replace('warning', 'warn').replace('critical', 'fatal');
}
