import { duration, setting } from './setting.ts';

export const sandboxSettings = {
  sandboxTimeoutMs: setting(duration, ['SANDBOX_TIMEOUT'], 'How long one piece of generated code may run.', 300_000),
};
