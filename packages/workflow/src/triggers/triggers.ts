import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import {
  checkOptions,
  checkValue,
  didYouMean,
  digest,
  encode,
  JarvisError,
  type NewRun,
  rules,
} from '@jarvis/core/internal';
import type { CodeWorkflow } from '../code/definition.ts';
import { activeScope } from '../context/active-scope.ts';
import type { Engine } from '../engine/engine.ts';
import { timekeeperOf } from '../engine/timers.ts';
import { Alarm } from './alarm.ts';
import { FaultLog } from './fault-log.ts';
import { type Firing, Firings } from './firings.ts';
import { Queue } from './queue.ts';
import { followSchedule } from './schedule.ts';
import { type CronTrigger, type EventTrigger, nameOf, timesOf } from './trigger.ts';

const QUEUE_CHECK_MS = 1000;

/** Starts the runs of the triggers of a process's workflows. Several processes may do so for the same ones. */
export class Triggers {
  readonly #engine: Engine;
  readonly #all: Firings[];
  readonly #queues: Map<Firings, Queue>;
  readonly #stopping = new AbortController();
  #queueCheck: NodeJS.Timeout | undefined;

  constructor(engine: Engine, workflows: readonly CodeWorkflow[]) {
    this.#engine = engine;
    this.#all = workflows.flatMap((code) => code.triggers?.map((trigger) => new Firings(engine, code, trigger)) ?? []);
    this.#queues = new Map(this.#all.map((firings) => [firings, new Queue(engine, firings)]));
    // Each schedule listens to it.
    setMaxListeners(0, this.#stopping.signal);
  }

  async start(): Promise<void> {
    if (!this.#engine.settings.resume) return;
    for (const firings of this.#all) if ('cron' in firings.trigger) await this.#follow(firings, firings.trigger);
    // A trigger that no longer queues may have runs left from when it did.
    for (const queue of this.#queues.values()) queue.drain();
    const queuing = this.#all.filter(({ trigger }) => trigger.deduplication === 'queue');
    if (queuing.length === 0 || this.#stopping.signal.aborted) return;
    // Another process may have queued a run and stopped.
    this.#queueCheck = setInterval(() => {
      for (const firings of queuing) this.#queues.get(firings)?.drain();
    }, QUEUE_CHECK_MS).unref();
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
      const prepared = await Promise.all(
        listening.map(async (firings) => {
          const { filter = (): boolean => true } = firings.trigger as EventTrigger;
          return (await filter(payload as never)) ? [{ firings, run: await firings.prepare(id, payload) }] : [];
        }),
      );
      return Promise.all(prepared.flat().map(({ firings, run }) => this.#fire(firings, run)));
    };
    const plan = { name: `emit ${event}`, input: [options.id, payload], mustSettle: true };
    return (
      activeScope(this.#engine)?.step(plan, (scope) => fireAll(options.id ?? scope.idempotencyKey)) ??
      fireAll(options.id ?? randomUUID())
    );
  }

  async #follow(firings: Firings, trigger: CronTrigger): Promise<void> {
    const fault = `The trigger "${trigger.cron}" could not start the workflow "${firings.code.name}". Its schedule goes on`;
    const timekeeper = timekeeperOf(this.#engine);
    const alarm = new Alarm(this.#engine.clock, this.#stopping.signal, timekeeper !== undefined);
    void followSchedule(trigger, await firings.firedUpTo(), {
      clock: this.#engine.clock,
      signal: this.#stopping.signal,
      alarm,
      faults: new FaultLog(this.#engine, fault),
      firedUpTo: () => firings.firedUpTo(),
      prepare: (firingId, input) => firings.prepare(firingId, input),
      fire: (run, dueAt) => this.#fire(firings, run, dueAt),
    });
    // Only nodes with this very trigger serve its queue, so one that is changed or removed stops with the last of them.
    const version = digest(encode([nameOf(trigger), trigger.cron, trigger.timezone ?? 'UTC'])).slice(0, 16);
    await timekeeper?.repeat(`jarvis:cron:${firings.code.name}:${version}`, timesOf(trigger), async () => alarm.ring());
  }

  async #fire(firings: Firings, run: NewRun, dueAt?: number): Promise<Firing> {
    const firing = await firings.fire(run, dueAt);
    if (firing.status === 'queued') this.#queues.get(firings)?.drain();
    return firing;
  }
}
