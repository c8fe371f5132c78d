import { setTimeout as pause } from 'node:timers/promises';
import type { DecisionOptions, DecisionResult, HumanRequest, Resolution } from '@jarvis/core';
import type { Engine } from '../engine/engine.ts';
import type { LiveRun } from '../engine/live-run.ts';
import { meshStopped } from '../engine/run-errors.ts';
import { type Verdict, verdictOf } from './answers.ts';
import { InboxFiles } from './inbox-files.ts';
import { REQUESTED } from './marks.ts';
import { RequestStore } from './request-store.ts';

const POLL_MS = 25;

/** Where requests are kept and decided: the store, and the files that mirror it. */
export class Desk {
  readonly engine: Engine;
  readonly requests: RequestStore;
  readonly files: InboxFiles;

  constructor(engine: Engine, folder: string) {
    this.engine = engine;
    this.requests = new RequestStore(engine, (request) => this.files.write(request));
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
      const { request } = await this.requests.listen(id, undefined);
      if (request.resolution || this.engine.clock.now() >= until) return request.resolution;
      if (this.engine.isStopping) throw meshStopped();
      await pause(POLL_MS);
    }
  }

  /** An approval that was only filed outlives a run that was not cancelled, since a later run may check it. */
  withdrawAllOf({ journal }: LiveRun, isCancelled: boolean): Promise<unknown> | undefined {
    const ids = journal.marked(REQUESTED);
    const isChosen = ({ kind, toolCall }: HumanRequest): boolean =>
      isCancelled || kind === 'question' || toolCall !== undefined;
    return ids.length > 0 ? Promise.all(ids.map((id) => this.requests.withdraw(id, isChosen))) : undefined;
  }
}
