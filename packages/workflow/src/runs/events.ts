import type { TraceEvent } from '@jarvis/core';
import { checkOptions, isFinished, type Rule, rules } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import { meshStopped, runNotFound } from '../engine/run-errors.ts';
import { checkRunId } from './run-id.ts';

export interface EventOptions {
  /** The `id` of the last event that is known. */
  after?: number;
  /** With `false`, it ends after the events that are stored now. */
  follow?: boolean;
  /** Ends it, with no error. */
  signal?: AbortSignal;
}

const FIELDS: Record<keyof EventOptions, Rule> = {
  after: { expected: "an event's id", accepts: (id) => Number.isInteger(id) && Number(id) >= 0 },
  follow: rules.flag,
  signal: { expected: 'an AbortSignal', accepts: (signal) => rules.flag.accepts(Object(signal).aborted) },
};

export async function* eventsOf(engine: Engine, id: string, options: EventOptions): AsyncGenerator<TraceEvent> {
  checkRunId(id);
  checkOptions('The options of runs.events()', options, FIELDS);
  const { store, watchers } = engine;
  const { follow = true, signal } = options;
  const stopWaiting = (): void => watchers.announceEvents(id);
  signal?.addEventListener('abort', stopWaiting);
  try {
    for (let lastId = options.after ?? 0; !signal?.aborted; ) {
      if (engine.isStopped) throw meshStopped(id);
      // Asked for before the store is read, so that nothing falls between the two.
      const more = watchers.moreEvents(id);
      const run = await store.getRun(id);
      if (!run) throw runNotFound(id);
      const lines = await store.readEvents(id, lastId);
      for (const line of lines) {
        if (signal?.aborted) return;
        const event: TraceEvent = JSON.parse(line);
        lastId = event.id;
        yield event;
      }
      if (lines.length > 0) continue;
      if (!follow || isFinished(run.status)) return;
      engine.keepAlive();
      await more;
    }
  } finally {
    signal?.removeEventListener('abort', stopWaiting);
  }
}

/** Waits until the run has ended, the mesh has stopped or the time is up, and leaves nothing behind that watches it. */
export async function endWithin(engine: Engine, id: string, patienceMs: number): Promise<void> {
  let isLate = false;
  const timer = setTimeout(() => {
    isLate = true;
    engine.watchers.announceEvents(id);
  }, patienceMs);
  try {
    while (!isLate && !engine.isStopped) {
      const news = engine.watchers.moreEvents(id);
      const run = await engine.store.getRun(id);
      if (!run || isFinished(run.status)) return;
      await news;
    }
  } finally {
    clearTimeout(timer);
  }
}
