import { randomBytes } from 'node:crypto';
import type { Agent, HumanInputHooks, HumanRequest, Resolution } from '@jarvis/core';
import { decode, encode, fingerprint } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import type { StepPlan } from '../engine/step.ts';
import { wait } from '../engine/wait.ts';
import type { Desk } from './desk.ts';
import { type Draft, shorten } from './drafts.ts';
import { REQUESTED, SEEN, TOLD } from './marks.ts';
import { requestTopic, type StoredRequest } from './request-store.ts';

type HookCall = {
  [Name in keyof HumanInputHooks]-?: [Name, ...Parameters<NonNullable<HumanInputHooks[Name]>>];
}[keyof HumanInputHooks];
type Extras = Pick<HumanRequest, 'channelHint' | 'confidence' | 'notifyTo'> & { lifetimeMs?: number; round?: number };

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

  step<T>(plan: StepPlan<T>, work: (inner: Asking) => T | Promise<T>): Promise<T> {
    const inner = (scope: Scope): T | Promise<T> => work(new Asking(this.desk, this.agent, scope));
    return this.#scope?.step({ isInternal: true, isKeyedByInput: true, ...plan }, inner) ?? (async () => work(this))();
  }

  /** The request is stored in one commit with its step's record. Other content is another request, in place of this. */
  async file(draft: Draft, extras: Extras = {}): Promise<HumanRequest> {
    const { store } = this.desk.engine;
    const scope = this.#scope;
    const place = scope?.nextKey('!request');
    const hash = fingerprint([draft, extras.round], 'The request');
    const request = await this.step({ name: 'request', hash, mustSettle: true }, async (inner) => {
      const stored = this.#newRequest(draft, extras);
      const { id } = stored.request;
      const writes = this.desk.requests.writesOf(stored, 0);
      if (!scope || !place) await store.commit(writes);
      else {
        const replaced = scope.run.journal.latest(place);
        if (replaced) await this.desk.requests.withdraw(decode(replaced.value));
        const { journal } = scope.run;
        writes.push(journal.noteWrite(place, encode(id)), journal.noteWrite(REQUESTED + id, encode(scope.prefix)));
        for (const write of writes) inner.#scope?.commitWith(write);
      }
      return stored.request;
    });
    await this.step({ name: 'notify', input: request.id, mustSettle: true }, async (inner) => {
      const { id, kind, title, category, urgency, path } = request;
      await this.desk.files.write((await this.desk.requests.require(id)).request);
      inner.emit('hitl_task_created', { request_id: id, kind, title, category, urgency, path });
      await inner.callHooks('onInputRequested', request);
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

    return wait<Resolution | undefined, Resolution>(this.#scope, {
      name: 'decision',
      input: id,
      topic: requestTopic(id),
      timeoutMs,
      begin: async (scope, isFirst) => {
        const { request, listeners } = await requests.listen(id, scope.runId);
        if (isFirst && !request.resolution) scope.emit('hitl_waiting', { request_id: id, title: request.title });
        return listeners.includes(scope.runId) ? undefined : request.resolution;
      },
      onAbort: () => requests.withdraw(id, (request) => request.runId === this.#scope?.runId),
      outcome: (resolution, scope) => received(new Asking(this.desk, this.agent, scope), resolution?.body),
    });
  }

  /** The code that asked learns how its request ended. */
  async receive(resolution: Resolution): Promise<Resolution> {
    const { requestId: id, decision, resolvedBy, reason } = resolution;
    const journal = this.#scope?.run.journal;
    if (journal?.latest(TOLD + id)) return resolution;
    const isAnswer = decision !== 'expired' && decision !== 'cancelled';
    if (isAnswer) this.emit('hitl_response_received', { request_id: id, decision, resolved_by: resolvedBy });
    this.emit('hitl_resolved', { request_id: id, decision, resolved_by: resolvedBy, reason });
    if (decision !== 'cancelled') {
      const { request } = await this.desk.requests.require(id);
      await this.callHooks(isAnswer ? 'onInputReceived' : 'onSuspensionExpired', request);
    }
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
    return { request, lineage, listeners: lineage.slice(-1) };
  }
}
