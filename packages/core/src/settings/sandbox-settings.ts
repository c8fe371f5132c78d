import { duration, flag, httpUrl, list, numberBetween, oneOf, secret, setting, text, wholeNumber } from './setting.ts';

export const sandboxSettings = {
  sandboxEngine: setting(
    oneOf('auto', 'isolated-vm', 'quickjs'),
    ['SANDBOX_ENGINE'],
    'What runs generated code. `auto` is isolated-vm where it loads, and QuickJS elsewhere.',
    'auto',
  ),
  sandboxTimeoutMs: setting(duration, ['SANDBOX_TIMEOUT'], 'How long one piece of generated code may run.', 300_000),
  sandboxMemoryMb: setting(
    numberBetween(8, 2000),
    ['SANDBOX_MEMORY_MB'],
    'How many megabytes one piece of generated code may hold.',
    256,
  ),
  sandboxMaxPrintedChars: setting(
    wholeNumber(0),
    ['SANDBOX_MAX_PRINTED_CHARS'],
    'How many characters of what generated code prints are kept.',
    100_000,
  ),
  sandboxMaxResultChars: setting(
    numberBetween(100, 64_000_000),
    ['SANDBOX_MAX_RESULT_CHARS'],
    'The largest result of generated code, and the largest arguments of a call it makes, in characters of JSON.',
    8_000_000,
  ),
  sandboxMaxCalls: setting(
    wholeNumber(0),
    ['SANDBOX_MAX_CALLS'],
    'How many tool and network calls one piece of generated code may make in all.',
    10_000,
  ),
  sandboxMaxCallsInFlight: setting(
    wholeNumber(1),
    ['SANDBOX_MAX_CALLS_IN_FLIGHT'],
    'How many tool and network calls one piece of generated code has going at once. More wait their turn.',
    32,
  ),
  sandboxPoolSize: setting(
    wholeNumber(1),
    ['SANDBOX_POOL_SIZE'],
    'How many pieces of generated code run at once, each in a process of its own. More wait their turn.',
    8,
  ),
  sandboxMode: setting(
    oneOf('local', 'remote'),
    ['SANDBOX_MODE'],
    'Where generated code runs: on this machine, or on the server at `sandboxServiceUrl`.',
    'local',
  ),
  sandboxServiceUrl: setting(
    httpUrl,
    ['SANDBOX_SERVICE_URL'],
    'The address of `jarvis sandbox serve`, in remote mode.',
  ),
  sandboxApiKey: setting(secret, ['SANDBOX_API_KEY'], 'The key that a sandbox server and its callers share.'),
  sandboxFallbackToLocal: setting(
    flag,
    ['SANDBOX_FALLBACK_TO_LOCAL'],
    'Whether code runs on this machine when the sandbox server is unreachable or full. Never once it has been sent.',
    false,
  ),
  allowedHosts: setting(
    list,
    ['ALLOWED_HOSTS'],
    'Private hosts that generated code, the page reader and the browser may reach, such as `127.0.0.1`, `localhost:3000` or `*.corp.example`.',
    [],
  ),
  fetchTimeoutMs: setting(
    duration,
    ['FETCH_TIMEOUT'],
    'How long one `fetch` by generated code may take, with its redirects and its body.',
    60_000,
  ),
  coderWorkspace: setting(text, ['CODER_WORKSPACE'], 'The folder whose files generated code may read and write.', '.'),
  coderHiddenPaths: setting(
    list,
    ['CODER_HIDDEN_PATHS'],
    'More files and folders to keep from generated code, as paths from the workspace.',
    [],
  ),
  coderShell: setting(
    oneOf('confined', 'allow-unconfined', 'off'),
    ['CODER_SHELL'],
    '`confined` offers `bash` and `git` only under bubblewrap. `allow-unconfined` runs them with all your rights where that does not work.',
    'confined',
  ),
  coderShellNetwork: setting(
    flag,
    ['CODER_SHELL_NETWORK'],
    'Whether `bash` and `git.push` have the network: all of it, private addresses included.',
    false,
  ),
  coderShellTimeoutMs: setting(duration, ['CODER_SHELL_TIMEOUT'], 'How long one command may run.', 120_000),
  coderGitToken: setting(
    secret,
    ['CODER_GIT_TOKEN'],
    'A token, or `USER:TOKEN`, that lets `git.push` reach the remote `origin` over HTTP. Code never sees it.',
  ),
};
