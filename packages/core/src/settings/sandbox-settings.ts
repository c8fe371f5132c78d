import { duration, numberBetween, oneOf, setting, wholeNumber } from './setting.ts';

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
};
