import { randomUUID } from 'node:crypto';
import { checkOptions, checkValue, delay, didYouMean, JarvisError, rules } from '@jarvis/core/internal';
import type { CodeWorkflow } from '../code/definition.ts';
import { activeScope } from '../context/active-scope.ts';
import type { Engine } from '../engine/engine.ts';
import { type Firing, Firings } from './firings.ts';
import { type CronTrigger, scheduleOf } from './trigger.ts';

const QUEUE_CHECK_MS = 1000;
const AFTER_FAULT_MS = 5000;

/** Starts the runs of the triggers of a process's workflows. Several processes may do so for the same ones. */
export class Triggers {
  readonly #engine: Engine;
  readonly #all: Firings[];
  readonly #stopping = new AbortController();
  readonly #draining = new Set<Firings>();
  #queueCheck: NodeJS.Timeout | undefined;

  constructor(engine: Engine, workflows: readonly CodeWorkflow[]) {
    this.#engine = engine;
    this.#all = workflows.flatMap((code) => code.triggers?.map((trigger) => new Firings(engine, code, trigger)) ?? []);
  }

  async start(): Promise<void> {
    if (!this.#engine.settings.resume) return;
    for (const firings of this.#all) {
      if ('cron' in firings.trigger) void this.#followSchedule(firings, firings.trigger, await firings.firedUpTo());
    }
    const queues = this.#all.filter(({ trigger }) => trigger.deduplication === 'queue');
    const drainAll = (): void => {
      for (const firings of queues) void this.#drain(firings);
    };
    // Another process may have queued a run and stopped.
    if (queues.length > 0) this.#queueCheck = setInterval(drainAll, QUEUE_CHECK_MS).unref();
    drainAll();
  }

  stop(): void {
    clearInterval(this.#queueCheck);
    this.#stopping.abort();
  }

  /** No run is started unless the payload fits every workflow that it is for. */
  async emit(event: string, payload: unknown, options: { id?: string } = {}): Promise<Firing[]> {
    checkValue('The name of an event', event, rules.name);
    checkOptions('The options of mesh.emit()', options, { id: rules.name });
    const listening = this.#all.filter(({ trigger }) => 'event' in trigger && trigger.event === event);
    if (listening.length === 0) {
      const known = this.#all.flatMap(({ trigger }) => ('event' in trigger ? trigger.event : []));
      const message = `No registered workflow has a trigger for the event "${event}", so it would be lost.${didYouMean(event, known)}`;
      throw new JarvisError('WORKFLOW_NOT_FOUND', message, { retryable: false });
    }
    const fireAll = async (id: string): Promise<Firing[]> => {
      const chosen = listening.filter(
        ({ trigger }) => !('filter' in trigger) || (trigger.filter?.(payload as never) ?? true),
      );
      const prepared = await Promise.all(
        chosen.map(async (firings) => ({ firings, run: await firings.prepare(id, payload) })),
      );
      return Promise.all(prepared.map(({ firings, run }) => this.#drainAfter(firings, firings.fire(run))));
    };
    const plan = { name: `emit ${event}`, input: [options.id, payload], mustSettle: true };
    return (
      activeScope(this.#engine)?.step(plan, (scope) => fireAll(options.id ?? scope.idempotencyKey)) ??
      fireAll(options.id ?? randomUUID())
    );
  }

  async #followSchedule(firings: Firings, trigger: CronTrigger, firedUpTo: number): Promise<void> {
    const { clock, logger } = this.#engine;
    const { signal } = this.#stopping;
    const { catchUp = 'latest', input = (scheduledAt: Date): unknown => ({ scheduledAt }) } = trigger;
    const schedule = scheduleOf(trigger);
    const following = (time: number): number => schedule.nextRun(new Date(time))?.getTime() ?? Number.POSITIVE_INFINITY;

    for (
      let dueAt = following(catchUp === 'none' ? Math.max(firedUpTo, clock.now()) : firedUpTo);
      Number.isFinite(dueAt);
    ) {
      try {
        while (clock.now() < dueAt) await delay(clock, dueAt - clock.now(), signal);
        if (catchUp !== 'all') dueAt = latestDue(following, dueAt, clock.now());
        const run = await firings.prepare(
          String(dueAt),
          typeof input === 'function' ? await input(new Date(dueAt)) : input,
        );
        await this.#drainAfter(firings, firings.fire(run, dueAt));
        dueAt = following(dueAt);
      } catch (err) {
        if (signal.aborted) return;
        logger.error(
          { err },
          `The trigger "${trigger.cron}" could not start the workflow "${firings.code.name}", and will try again`,
        );
        await delay(clock, AFTER_FAULT_MS, signal).catch(() => {});
      }
      if (signal.aborted) return;
    }
  }

  async #drainAfter(firings: Firings, fired: Promise<Firing>): Promise<Firing> {
    const firing = await fired;
    if (firing.status === 'queued') void this.#drain(firings);
    return firing;
  }

  async #drain(firings: Firings): Promise<void> {
    if (this.#draining.has(firings)) return;
    this.#draining.add(firings);
    try {
      for (let ahead = await firings.advanceQueue(); ahead !== undefined; ahead = await firings.advanceQueue()) {
        await this.#engine.ending(ahead);
      }
    } catch (err) {
      if (!this.#stopping.signal.aborted)
        this.#engine.logger.warn({ err }, `The queue of "${firings.code.name}" could not be advanced`);
    } finally {
      this.#draining.delete(firings);
    }
  }
}

/** The last firing up to `now`. Halving the gap keeps a week of missed seconds quick. */
function latestDue(following: (time: number) => number, first: number, now: number): number {
  let latest = first;
  for (let none = now; following(latest) <= now; ) {
    const middle = Math.floor((latest + none) / 2);
    if (following(middle) <= now) latest = following(middle);
    else none = middle;
  }
  return latest;
}
