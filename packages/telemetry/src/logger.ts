import { createRequire } from 'node:module';
import type { Logger, Settings } from '@jarvis/core';
import type pino from 'pino';

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;

/** Logs lines of JSON to standard error. pino is loaded by the first line that is really written. */
export function createLogger(level: Settings['logLevel']): Logger {
  return lazyLogger(level === 'silent' ? LEVELS.length : LEVELS.indexOf(level), () => {
    const create: typeof pino = createRequire(import.meta.url)('pino');
    const formatters = { level: (label: string) => ({ level: label }) };
    return create(
      { level, base: { pid: process.pid }, formatters, timestamp: create.stdTimeFunctions.isoTime },
      process.stderr,
    );
  });
}

function lazyLogger(lowest: number, create: () => pino.Logger): Logger {
  let created: pino.Logger | undefined;
  const real = (): pino.Logger => {
    created ??= create();
    return created;
  };
  const methods = LEVELS.map((name, rank) => [
    name,
    rank < lowest ? (): void => {} : (...values: Parameters<pino.LogFn>): void => real()[name](...values),
  ]);
  return {
    ...Object.fromEntries(methods),
    child: (fields: Record<string, unknown>): Logger => lazyLogger(lowest, () => real().child(fields)),
  };
}
