import type { Schema } from '@jarvis/core';
import { checkOptions, checkValue, conform, JarvisError, type Rule, rules, schemaRule } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import { wait } from '../engine/wait.ts';
import { type SignalWish, wishesOf } from '../errands/errand.ts';
import { postTo } from '../errands/home.ts';

const DURATION: Rule = {
  expected: 'a number of milliseconds, 0 or more, or a date',
  accepts: (value) => rules.duration.accepts(value) || (value instanceof Date && !Number.isNaN(value.getTime())),
};

const NAMES: Rule = {
  expected: 'a non-empty array of names',
  accepts: (names) => rules.names.accepts(names) && (names as string[]).length > 0,
};

interface SignalOptions<Payload> {
  timeoutMs?: number;
  schema?: Schema<Payload>;
}

export function signalTopic(name: string): string {
  return `signal:${name}`;
}

export function sleep(scope: Scope, duration: number | Date): Promise<void> {
  checkValue('The argument of ctx.sleep()', duration, DURATION);
  const timeoutMs = duration instanceof Date ? duration.getTime() - scope.clock.now() : duration;
  return wait(scope, { name: 'sleep', timeoutMs, outcome: () => {} });
}

export function waitForSignal<Payload>(scope: Scope, name: string, options: SignalOptions<Payload>): Promise<Payload> {
  checkValue('The name of a signal', name, rules.name);
  return takeSignal(scope, [name], options, (_name, payload) => payload);
}

export function waitForAnySignal<Name extends string, Payload>(
  scope: Scope,
  names: readonly Name[],
  options: SignalOptions<Payload>,
): Promise<{ name: Name; payload: Payload }> {
  checkValue('The names of ctx.waitForAnySignal()', names, NAMES);
  return takeSignal(scope, names, options, (name, payload) => ({ name: name as Name, payload }));
}

function takeSignal<Payload, Result>(
  scope: Scope,
  names: readonly string[],
  options: SignalOptions<Payload>,
  resultOf: (name: string, payload: Payload) => Result,
): Promise<Result> {
  checkOptions('The options of a wait for a signal', options, { timeoutMs: rules.duration, schema: schemaRule });
  const { timeoutMs, schema } = options;
  const topics = names.map(signalTopic);
  const label = `"${names.join('" or "')}"`;
  const onOvertaking = (): void =>
    scope.run.warnOnce(
      `An earlier wait for the signal ${label} is still open, as the loser of a Promise.race would be, and may take a signal ` +
        'that is meant for a later one. Use { timeoutMs } or ctx.waitForAnySignal() in place of the race.',
    );
  const name = `signal ${names.join(' or ')}`;
  const outcome = async (signal: { name?: string; payload: unknown } | undefined): Promise<Result> => {
    if (signal?.name !== undefined)
      return resultOf(signal.name, await conform(schema, signal.payload, `The signal "${signal.name}"`));
    const problem = `No signal ${label} came within ${timeoutMs} ms. Catch this to go on without it, or retry the run to wait again.`;
    throw new JarvisError('WAIT_TIMEOUT', problem);
  };

  const {
    id,
    options: { origin },
    stored,
  } = scope.run;
  if (origin && stored.parentId !== undefined) {
    const wish: SignalWish = {
      round: origin.round,
      topic: `relayed:${scope.freshAfter} ${scope.nextKey('!signal')}`,
      names,
      timeoutMs,
    };
    const { parentId } = stored;
    return wait<Result, Parameters<typeof outcome>[0]>(scope, {
      name,
      topics: [wish.topic],
      begin: (inner) => postTo(inner, origin.home, parentId, wishesOf(id), wish).then(() => undefined),
      outcome: (message) => outcome(message?.body),
    });
  }
  return wait(scope, {
    name,
    topics,
    takes: { group: scope.prefix + topics.join(), turn: scope.run.deliveries.count, onOvertaking },
    timeoutMs,
    outcome: (message) =>
      outcome(message && { name: names[topics.indexOf(message.topic ?? '')], payload: message.body }),
  });
}
