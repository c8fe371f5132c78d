import { setTimeout as pause } from 'node:timers/promises';
import type { DecisionOptions, DecisionResult, HumanRequest, Resolution } from '@jarvis/core';
import { decode, hasCode } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import type { LiveRun } from '../engine/live-run.ts';
import { meshStopped } from '../engine/run-errors.ts';
import { type Verdict, verdictOf } from './answers.ts';
import { InboxFiles } from './inbox-files.ts';
import { REQUESTED } from './marks.ts';
import { isOverdue, RequestStore } from './request-store.ts';

const POLL_MS = 50;

/** Where requests are kept and decided: the store, and the files that mirror it. */
export class Desk {
  readonly engine: Engine;
  readonly requests: RequestStore;
  readonly files: InboxFiles;
  readonly #looseQuestions = new Set<string>();

  constructor(engine: Engine, folder: string) {
    this.engine = engine;
    this.requests = new RequestStore(engine, (id) => {
      this.#looseQuestions.delete(id);
      return this.files.write(id);
    });
    this.files = new InboxFiles(
      folder,
      {
        pending: () => this.requests.pending(),
        get: async (id) => (await this.requests.find(id))?.request,
        accept: (id, decision) =>
          this.requests.decide(
            id,
            (request) => ('answer' in decision ? verdictOf(request, decision.answer) : { decision: 'cancelled' }),
            decision,
          ),
      },
      engine.logger,
    );
  }

  /** The request as it stands, with any decision that its file holds. */
  async current(id: string): Promise<HumanRequest> {
    const { request } = await this.requests.require(id);
    if (request.status !== 'pending') return request;
    if (isOverdue(request, this.engine.clock.now())) return this.requests.expire(id);
    await this.files.read(request);
    return (await this.requests.require(id)).request;
  }

  async decide(
    id: string,
    verdictFor: (request: HumanRequest) => Verdict,
    options: Required<DecisionOptions>,
  ): Promise<DecisionResult> {
    await this.current(id);
    return this.requests.decide(id, verdictFor, options);
  }

  /** For code outside any run, which has no inbox to be woken through. */
  async poll(id: string, until: number): Promise<Resolution | undefined> {
    for (;;) {
      // Stopping withdraws questions and closes the store, and neither is what the caller should be told.
      const { resolution } = await this.current(id).finally(() => {
        if (this.engine.isStopped) throw meshStopped();
      });
      if (resolution || this.engine.clock.now() >= until) return resolution;
      if (this.engine.isStopping) throw meshStopped();
      await pause(POLL_MS);
    }
  }

  /** Nothing could take the answer to a question from outside any run once this process has stopped. */
  adopt({ id, kind }: HumanRequest): void {
    if (kind === 'question') this.#looseQuestions.add(id);
  }

  async stop(): Promise<void> {
    await Promise.allSettled([...this.#looseQuestions].map((id) => this.requests.withdraw(id)));
    await this.files.stop();
  }

  /** An approval that was only filed outlives a run that was not cut short, since a later run may check it. */
  withdrawAllOf({ journal, stored }: LiveRun, isCancelled: boolean): Promise<unknown> | undefined {
    const ids = journal.marked(REQUESTED);
    if (ids.length === 0) return undefined;
    const isCutShort = isCancelled || (stored.error !== undefined && hasCode(decode(stored.error), 'RUN_TIMEOUT'));
    const isChosen = ({ kind, toolCall }: HumanRequest): boolean =>
      isCutShort || kind === 'question' || toolCall !== undefined;
    return Promise.all(ids.map((id) => this.requests.withdraw(id, isChosen)));
  }
}
