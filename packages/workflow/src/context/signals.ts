import type { Schema } from '@jarvis/core';
import { checkOptions, checkValue, conform, JarvisError, type Rule, rules, schemaRule } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { wait } from '../engine/wait.ts';

const DURATION: Rule = {
  expected: 'a number of milliseconds, 0 or more, or a date',
  accepts: (value) => rules.duration.accepts(value) || (value instanceof Date && !Number.isNaN(value.getTime())),
};

export function signalTopic(name: string): string {
  return `signal:${name}`;
}

export function sleep(scope: Scope, duration: number | Date): Promise<void> {
  checkValue('The argument of ctx.sleep()', duration, DURATION);
  const timeoutMs = duration instanceof Date ? duration.getTime() - scope.clock.now() : duration;
  return wait(scope, { name: 'sleep', timeoutMs, outcome: () => {} });
}

export function waitForSignal<Payload>(
  scope: Scope,
  name: string,
  options: { timeoutMs?: number; schema?: Schema<Payload> },
): Promise<Payload> {
  checkValue('The name of a signal', name, rules.name);
  checkOptions('The options of ctx.waitForSignal()', options, { timeoutMs: rules.duration, schema: schemaRule });
  const { timeoutMs, schema } = options;
  return wait(scope, {
    name: `signal ${name}`,
    topic: signalTopic(name),
    takes: true,
    timeoutMs,
    outcome(message): Promise<Payload> {
      if (message) return conform(schema, message.body, `The signal "${name}"`);
      const problem = `No signal "${name}" came within ${timeoutMs} ms. Catch this to go on without it, or retry the run to wait again.`;
      throw new JarvisError('WAIT_TIMEOUT', problem);
    },
  });
}
