import { randomBytes } from 'node:crypto';
import type { Agent, HumanInputHooks, HumanRequest, Resolution } from '@jarvis/core';
import { encode, fingerprint } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import type { StepPlan } from '../engine/step.ts';
import { wait } from '../engine/wait.ts';
import type { Desk } from './desk.ts';
import { type Draft, shorten } from './drafts.ts';
import { REQUESTED, SEEN, TOLD } from './marks.ts';
import { Place } from './place.ts';
import { describeReplaced, hashesOf, REMEDY, replacedBy } from './replacement.ts';
import { requestTopic, type StoredRequest } from './request-store.ts';

type HookCall = {
  [Name in keyof HumanInputHooks]-?: [Name, ...Parameters<NonNullable<HumanInputHooks[Name]>>];
}[keyof HumanInputHooks];
type Extras = Pick<HumanRequest, 'channelHint' | 'confidence' | 'notifyTo'> & { lifetimeMs?: number; round?: number };

let requestsMade = 0;

/** The moves of the side that asks. Inside a run each is a step, so none is made twice; outside, each is just done. */
export class Asking {
  readonly desk: Desk;
  readonly agent: Agent | undefined;
  readonly #scope: Scope | undefined;

  constructor(desk: Desk, agent: Agent | undefined, scope: Scope | undefined) {
    this.desk = desk;
    this.agent = agent;
    this.#scope = scope;
  }

  get earlierFailures(): number {
    return this.#scope?.earlierFailures ?? 0;
  }

  /** The code that asked has ended by itself, without awaiting this, so no further step would be run. */
  get isPastItsStep(): boolean {
    const lifetime = this.#scope?.lifetime;
    return lifetime !== undefined && !lifetime.isOpen && !lifetime.abortReason;
  }

  step<T>(plan: StepPlan<T>, work: (inner: Asking) => T | Promise<T>): Promise<T> {
    const inner = (scope: Scope): T | Promise<T> => work(new Asking(this.desk, this.agent, scope));
    return this.#scope?.step({ isInternal: true, isKeyedByInput: true, ...plan }, inner) ?? (async () => work(this))();
  }

  /** To be taken where the code asks, and not in a step whose key depends on what is asked. */
  nextPlace(): Place | undefined {
    return this.#scope && new Place(this.#scope);
  }

  /** The same content again is the same request. Other content is another request, in place of the earlier one. */
  async file(draft: Draft, place: Place | undefined, extras: Extras = {}): Promise<HumanRequest> {
    const hash = fingerprint([draft, extras.round], 'The request');
    const request = await this.step({ name: 'request', hash, mustSettle: true }, async (filing) => {
      const filed = await filing.step({ name: 'store' }, (inner) =>
        inner.#store(this.#newRequest(draft, extras), place),
      );
      await filing.step({ name: 'notify' }, (inner) => inner.#announce(filed));
      return filed;
    });
    if (!place) return request;

    // A recorded request may have been withdrawn since, or have had another place.
    const { id } = request;
    place.keep(id);
    if (this.isPastItsStep) {
      await this.desk.requests.reopen(id);
      return request;
    }
    const plan = { name: 'show', key: `${place.key}.shown`, input: id, perAttempt: true, mustSettle: true };
    await this.step(plan, async (inner) => {
      if (place.holder !== id) await inner.#take(place, id);
      await this.desk.requests.reopen(id);
    });
    return request;
  }

  /** Gives nothing if the time comes first. `onTimeout` may throw instead. */
  async decision(
    id: string,
    timeoutMs: number | undefined,
    onTimeout: () => undefined = () => undefined,
  ): Promise<Resolution | undefined> {
    const { requests, engine } = this.desk;
    const received = async (inner: Asking, resolution: Resolution | undefined): Promise<Resolution | undefined> =>
      resolution ? inner.receive(resolution) : onTimeout();
    if (!this.#scope)
      return received(this, await this.desk.poll(id, engine.clock.now() + (timeoutMs ?? Number.POSITIVE_INFINITY)));

    const { run } = this.#scope;
    const topic = requestTopic(id);
    const isAwaited = (): boolean => run.waits.conditions.some(({ topics }) => topics?.includes(topic));
    return wait<Resolution | undefined, Resolution>(this.#scope, {
      name: 'decision',
      input: id,
      topics: [topic],
      timeoutMs,
      begin: async (scope, isFirst) => {
        const request = await requests.listen(id, run.id);
        if (isFirst && !request.resolution) scope.emit('hitl_waiting', { request_id: id, title: request.title });
        // The run that asked is sure to have the decision in its inbox, with the time at which it came.
        return request.runId === run.id ? undefined : request.resolution;
      },
      onAbort: () => requests.withdraw(id, ({ runId }) => runId === run.id && !isAwaited()),
      outcome: (resolution, scope) => received(new Asking(this.desk, this.agent, scope), resolution?.body),
    });
  }

  /** Code learns how a request ended. The hooks hear of it once, and only if that code is the one that asked. */
  async receive(resolution: Resolution): Promise<Resolution> {
    const { requestId: id, decision, resolvedBy, reason } = resolution;
    const journal = this.#scope?.run.journal;
    if (journal?.latest(TOLD + id)) return resolution;
    const isAnswer = decision !== 'expired' && decision !== 'cancelled';
    if (isAnswer) this.emit('hitl_response_received', { request_id: id, decision, resolved_by: resolvedBy });
    this.emit('hitl_resolved', { request_id: id, decision, resolved_by: resolvedBy, reason });
    const { request } = await this.desk.requests.require(id);
    if (decision !== 'cancelled' && (await this.#isFirstToTell(request)))
      await this.callHooks(isAnswer ? 'onInputReceived' : 'onSuspensionExpired', request);
    // Whoever decided may have died before writing the file, or may keep its files elsewhere.
    void this.desk.files.write(id);
    journal?.note(SEEN + id, 'null');
    journal?.note(TOLD + id, 'null');
    return resolution;
  }

  emit(type: string, data: Record<string, unknown>): void {
    this.#scope?.emit(type, data);
  }

  /** A hook that throws is logged. People can still find the request, so the run goes on. */
  async callHooks(...[name, argument]: HookCall): Promise<void> {
    const { hooks, logger } = this.desk.engine;
    for (const owner of [this.agent, hooks]) {
      try {
        await owner?.[name]?.(structuredClone(argument) as never);
      } catch (err) {
        logger.error({ err }, `The hook ${name} threw`);
      }
    }
  }

  /** In a run, the request is stored in one commit with the step's record. */
  async #store(stored: StoredRequest, place: Place | undefined): Promise<HumanRequest> {
    const scope = this.#scope;
    const { id } = stored.request;
    const holder = place?.holder;
    if (holder !== undefined && !place?.isKept(holder))
      stored.request.replaces = replacedBy(stored, await this.desk.requests.find(holder));
    const writes = this.desk.requests.writesOf(stored, 0);
    if (scope && place) {
      await this.#take(place, id);
      writes.push(scope.run.journal.noteWrite(REQUESTED + id, encode(scope.prefix)));
      for (const write of writes) scope.commitWith(write);
    } else {
      await this.desk.engine.store.commit(writes);
      this.desk.adopt(stored.request);
    }
    return stored.request;
  }

  async #take(place: Place, id: string): Promise<void> {
    const { holder } = place;
    if (holder !== undefined) await this.desk.requests.withdraw(holder, () => !place.isKept(holder));
    this.#scope?.commitWith(place.writeFor(id));
  }

  async #announce(request: HumanRequest): Promise<void> {
    const { id, kind, title, category, urgency, path, runId, replaces } = request;
    await this.desk.files.write(id);
    if (replaces) {
      const { requestId: replaced, changed } = replaces;
      const message = `The request ${id} ("${title}") asks again: it ${describeReplaced(replaces)}. ${REMEDY}`;
      this.desk.engine.logger.warn({ runId, requestId: id }, message);
      this.emit('hitl_replaced', { request_id: id, replaced_id: replaced, title, changed, remedy: REMEDY });
    }
    this.emit('hitl_task_created', { request_id: id, kind, title, category, urgency, path });
    await this.callHooks('onInputRequested', request);
  }

  /** A run notes in its journal that it has told. A request from outside any run has to hold that itself. */
  async #isFirstToTell({ id, runId, agent }: HumanRequest): Promise<boolean> {
    if (runId !== undefined) return runId === this.#scope?.runId;
    if (agent !== this.agent?.role) return false;
    let isFirst = false;
    await this.desk.requests.update(id, (stored) => {
      isFirst = !stored.isTold;
      return isFirst ? { ...stored, isTold: true } : undefined;
    });
    return isFirst;
  }

  #newRequest(draft: Draft, { lifetimeMs, round, ...hints }: Extras): StoredRequest {
    const scope = this.#scope;
    const now = this.desk.engine.clock.now();
    const [day, time] = new Date(now).toISOString().replace(/[-:]/g, '').split(/[T.]/);
    const lineage = scope ? [...(scope.run.options.ancestors ?? []), scope.runId] : [];
    const request: HumanRequest = {
      ...draft,
      ...shorten(draft),
      ...hints,
      id: `hitl-${day}-${time}-${randomBytes(4).toString('hex')}`,
      status: 'pending',
      urgency: draft.urgency ?? 'normal',
      runId: scope?.runId,
      rootRunId: lineage[0],
      path: scope?.path ?? [],
      agent: this.agent?.role,
      createdAt: new Date(now),
      expiresAt: lifetimeMs === undefined ? undefined : new Date(now + lifetimeMs),
      attempt: 1,
    };
    return { request, hashes: hashesOf(draft), lineage, listeners: lineage.slice(-1), serial: requestsMade++ };
  }
}
