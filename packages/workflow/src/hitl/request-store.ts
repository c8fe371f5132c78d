import type { DecisionOptions, DecisionResult, HumanRequest, Resolution } from '@jarvis/core';
import {
  checkValue,
  decode,
  encode,
  hasCode,
  JarvisError,
  retryOnConflict,
  rules,
  Turns,
  type Write,
} from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import { post } from '../engine/waits.ts';
import type { Verdict } from './answers.ts';

export interface StoredRequest {
  request: HumanRequest;
  /** Of each field that was asked, to tell what a later request has changed. */
  hashes: Record<string, string>;
  /** The asking run and its ancestors. */
  lineage: string[];
  /** The runs that are told of the decision. */
  listeners: string[];
  /** Nothing waits for it any more. It is pending again if something does, after a retry. */
  isWithdrawn?: boolean;
  /** It was made outside any run, and the hooks know of its end. */
  isTold?: boolean;
  /** Orders those that one process made in the same millisecond. */
  serial: number;
}

type Change = (stored: StoredRequest) => StoredRequest | undefined;

const REQUESTS = 'hitl';
/** A copy of each pending request, by root run, so that listing them does not read the closed ones. */
const PENDING = 'hitl-pending';

/** Who closes a request that no person has. */
export const RUNTIME = 'runtime';

export function requestTopic(id: string): string {
  return `hitl:${id}`;
}

/** Requests in the store. Each change is made on the version that was read, so exactly one decision wins. */
export class RequestStore {
  readonly #engine: Engine;
  readonly #onNewStatus: (id: string) => Promise<void>;
  readonly #turns = new Turns();

  constructor(engine: Engine, onNewStatus: (id: string) => Promise<void>) {
    this.#engine = engine;
    this.#onNewStatus = onNewStatus;
  }

  async find(id: string): Promise<StoredRequest | undefined> {
    checkValue('The id of a request', id, rules.name);
    const document = await this.#engine.store.getDocument(REQUESTS, id);
    return document && decode(document.value);
  }

  async require(id: string): Promise<StoredRequest> {
    return (await this.find(id)) ?? refuseUnknown(id);
  }

  async pending(runId?: string): Promise<HumanRequest[]> {
    const { store, clock } = this.#engine;
    const prefix = runId === undefined ? '' : `${await this.#rootOf(runId)}\n`;
    return (await store.listDocuments(PENDING, prefix))
      .map(({ value }) => decode<StoredRequest>(value))
      .filter(
        ({ request, lineage }) => !isOverdue(request, clock.now()) && (runId === undefined || lineage.includes(runId)),
      )
      .sort((a, b) => Number(a.request.createdAt) - Number(b.request.createdAt) || a.serial - b.serial)
      .map(({ request }) => request);
  }

  /** The writes that store a request. Version 0 means that it is new. */
  writesOf(stored: StoredRequest, ifVersion: number): Write[] {
    const { id, runId, rootRunId = '', status } = stored.request;
    const value = encode(stored, 'The request');
    const copy = { collection: PENDING, key: `${rootRunId}\n${id}` };
    return [
      { op: 'put', collection: REQUESTS, key: id, value, ifVersion, runId },
      status === 'pending' ? { op: 'put', ...copy, value, runId } : { op: 'delete', ...copy },
    ];
  }

  /** Closes a request and wakes the runs that wait for it. An answer that comes after the expiry is too late. */
  async decide(
    id: string,
    verdictFor: (request: HumanRequest) => Verdict,
    options: Required<DecisionOptions>,
  ): Promise<DecisionResult> {
    let isFirst = false;
    const { request } = await this.update(id, (stored) => {
      isFirst = stored.request.status === 'pending';
      if (!isFirst) return undefined;
      const now = this.#engine.clock.now();
      isFirst = !isOverdue(stored.request, now);
      const closing = isFirst
        ? closed(stored.request, verdictFor(stored.request), options, now)
        : expired(stored.request, now);
      return { ...stored, request: closing };
    });
    return { status: isFirst ? 'resolved' : 'already_resolved', resolution: request.resolution as Resolution };
  }

  async withdraw(id: string, isChosen: (request: HumanRequest) => boolean = () => true): Promise<void> {
    const options = { by: RUNTIME, reason: 'Nothing waits for it any more.' };
    const withdrawn = (stored: StoredRequest): StoredRequest | undefined =>
      stored.request.status === 'pending' && isChosen(stored.request)
        ? {
            ...stored,
            isWithdrawn: true,
            request: closed(stored.request, { decision: 'cancelled' }, options, this.#engine.clock.now()),
          }
        : undefined;
    await this.update(id, withdrawn).catch(unlessPruned);
  }

  /** Shows a withdrawn request again. */
  async reopen(id: string): Promise<void> {
    await this.update(id, reopened).catch(unlessPruned);
  }

  /** Gives the request, closed as expired unless it was closed before. */
  async expire(id: string): Promise<HumanRequest> {
    const { request } = await this.update(id, (stored) =>
      stored.request.resolution ? undefined : { ...stored, request: expired(stored.request, this.#engine.clock.now()) },
    );
    return request;
  }

  /** Makes sure that the run hears of the decision. Only the run that asked brings a withdrawn request back. */
  async listen(id: string, runId: string): Promise<HumanRequest> {
    const { request } = await this.update(id, (stored) => {
      if (stored.request.runId === runId) return reopened(stored);
      if (stored.request.resolution || stored.listeners.includes(runId)) return undefined;
      return { ...stored, listeners: [...stored.listeners, runId] };
    });
    return request;
  }

  /**
   * `change` gives nothing to leave the request as it is, and is called again if another process comes first. This
   * process's changes are made in order, so a withdrawal cannot overtake the reopening that followed it.
   */
  async update(id: string, change: Change): Promise<StoredRequest> {
    checkValue('The id of a request', id, rules.name);
    const { stored, told } = await this.#turns.take(id, () => retryOnConflict(() => this.#commit(id, change)));
    if (told) await Promise.all([...told.map((runId) => this.#engine.wake(runId)), this.#onNewStatus(id)]);
    return stored;
  }

  /** If the status has changed, `told` holds the runs that have a message about it. */
  async #commit(id: string, change: Change): Promise<{ stored: StoredRequest; told?: string[] }> {
    const { store, clock } = this.#engine;
    const { value, version } = (await store.getDocument(REQUESTS, id)) ?? refuseUnknown(id);
    const before = decode<StoredRequest>(value);
    const stored = change(before);
    if (!stored) return { stored: before };
    const { request, listeners, isWithdrawn } = stored;
    const isNew = request.status !== before.request.status;
    // The run that withdrew it may ask again, and must not find this end in its inbox then.
    const told = isNew && request.resolution ? listeners.filter((run) => !isWithdrawn || run !== request.runId) : [];
    const posts = told.map((runId) => post(runId, requestTopic(id), clock.now(), request.resolution));
    await store.commit([...this.writesOf(stored, version), ...posts]);
    return { stored, told: isNew ? told : undefined };
  }

  async #rootOf(runId: string): Promise<string> {
    const parentId = (await this.#engine.store.getRun(runId))?.parentId;
    return parentId === undefined ? runId : this.#rootOf(parentId);
  }
}

function reopened({ isWithdrawn, request, ...rest }: StoredRequest): StoredRequest | undefined {
  return isWithdrawn ? { ...rest, request: { ...request, status: 'pending', resolution: undefined } } : undefined;
}

function expired(request: HumanRequest, now: number): HumanRequest {
  return closed(request, { decision: 'expired' }, { by: RUNTIME, reason: 'Nobody answered in time.' }, now);
}

function closed(
  request: HumanRequest,
  { decision, value }: Verdict,
  { by, reason }: Required<DecisionOptions>,
  now: number,
): HumanRequest {
  const resolution: Resolution = {
    requestId: request.id,
    decision,
    isApproved: decision === 'approved',
    isRejected: decision === 'rejected',
    value,
    reason,
    resolvedBy: by,
    resolvedAt: new Date(now),
  };
  return { ...request, resolution, status: decision === 'expired' || decision === 'cancelled' ? decision : 'resolved' };
}

export function isOverdue({ expiresAt }: HumanRequest, now: number): boolean {
  return expiresAt !== undefined && expiresAt.getTime() <= now;
}

function unlessPruned(error: unknown): void {
  if (!hasCode(error, 'REQUEST_NOT_FOUND')) throw error;
}

function refuseUnknown(id: string): never {
  const message = `There is no request "${id}". List the open ones with mesh.hitl.pending() or "jarvis hitl list".`;
  throw new JarvisError('REQUEST_NOT_FOUND', message, { retryable: false });
}
