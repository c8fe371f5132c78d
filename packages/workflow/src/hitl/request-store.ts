import type { DecisionOptions, DecisionResult, HumanRequest, Resolution } from '@jarvis/core';
import { checkValue, decode, encode, hasCode, JarvisError, rules, type Write } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import { post } from '../engine/waits.ts';
import type { Verdict } from './answers.ts';

export interface StoredRequest {
  request: HumanRequest;
  /** The asking run and its ancestors. */
  lineage: string[];
  /** The runs that are told of the decision. */
  listeners: string[];
  /** Nothing waits for it any more. It is pending again if something does, after a retry. */
  isWithdrawn?: boolean;
}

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
  readonly #onNewStatus: (request: HumanRequest) => Promise<void>;

  constructor(engine: Engine, onNewStatus: (request: HumanRequest) => Promise<void>) {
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
      .map(({ request }) => request)
      .sort(
        (a, b) =>
          Number(a.createdAt) - Number(b.createdAt) ||
          a.path.join().localeCompare(b.path.join(), 'en', { numeric: true }),
      );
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
    if (await this.find(id)) await this.update(id, withdrawn);
  }

  /** Makes sure that the run hears of the decision, and that a withdrawn request is shown again. */
  listen(id: string, runId: string | undefined): Promise<StoredRequest> {
    return this.update(id, ({ request, lineage, listeners, isWithdrawn }) => {
      const isListening = runId === undefined || listeners.includes(runId);
      if (!isWithdrawn && (isListening || request.status !== 'pending')) return undefined;
      const reopened = { ...request, status: 'pending', resolution: undefined } as const;
      return { request: reopened, lineage, listeners: isListening ? listeners : [...listeners, runId] };
    });
  }

  /** `change` gives nothing to leave the request as it is, and is called again if another writer comes first. */
  async update(id: string, change: (stored: StoredRequest) => StoredRequest | undefined): Promise<StoredRequest> {
    checkValue('The id of a request', id, rules.name);
    const engine = this.#engine;
    for (;;) {
      const { value, version } = (await engine.store.getDocument(REQUESTS, id)) ?? refuseUnknown(id);
      const before = decode<StoredRequest>(value);
      const changed = change(before);
      if (!changed) return before;
      const { request, listeners, isWithdrawn } = changed;
      const told = request.resolution && !isWithdrawn ? listeners : [];
      const posts = told.map((runId) => post(runId, requestTopic(id), engine.clock.now(), request.resolution));
      try {
        await engine.store.commit([...this.writesOf(changed, version), ...posts]);
      } catch (error) {
        if (hasCode(error, 'STORE_CONFLICT')) continue;
        throw error;
      }
      const isNew = request.status !== before.request.status;
      await Promise.all([...told.map((runId) => engine.wake(runId)), isNew && this.#onNewStatus(request)]);
      return changed;
    }
  }

  async #rootOf(runId: string): Promise<string> {
    const parentId = (await this.#engine.store.getRun(runId))?.parentId;
    return parentId === undefined ? runId : this.#rootOf(parentId);
  }
}

export function expired(request: HumanRequest, now: number): HumanRequest {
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

function isOverdue({ expiresAt }: HumanRequest, now: number): boolean {
  return expiresAt !== undefined && expiresAt.getTime() <= now;
}

function refuseUnknown(id: string): never {
  const message = `There is no request "${id}". List the open ones with mesh.hitl.pending() or "jarvis hitl list".`;
  throw new JarvisError('REQUEST_NOT_FOUND', message, { retryable: false });
}
