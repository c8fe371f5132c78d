import { setImmediate as nextTurn } from 'node:timers/promises';
import { Deadline, decode, inScope, JarvisError } from '@jarvis/core/internal';
import { UNDOING } from '../journal/keys.ts';
import { Activity } from './activity.ts';
import { encodeThrown } from './failures.ts';
import type { Scope } from './scope.ts';

/** A step or a wait that is open in a scope. */
export interface Dependent {
  readonly isWaiting: boolean;
  readonly mustSettle: boolean;
  abort(reason: Error): void;
}

export interface Compensation {
  /** The position of the record that it undoes. */
  seq: number;
  /** Never rejects. */
  undo(cause: unknown): Promise<unknown>;
}

/** How a scope runs and ends: its timeout, its abort, what it leaves in flight, and what has to be undone. */
export class Lifetime implements Dependent {
  readonly activity: Activity;
  abortReason: Error | undefined;
  hasTimedOut = false;
  waitedMs = 0;
  #waitingSince = 0;
  readonly #scope: Scope;
  #state: 'open' | 'closing' | 'succeeded' | 'failed' = 'open';
  /** The failure that the scope is bound for. Its code is replayed only to find the compensations. */
  #doom: { error: unknown } | undefined;
  #hasReturned = false;
  #dependents: Set<Dependent> | undefined;
  #compensations: Compensation[] | undefined;
  #deferred: (() => unknown)[] | undefined;
  #controller: AbortController | undefined;
  #timer: Deadline | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.activity = new Activity(scope.parent?.lifetime.activity, (isWaiting) => this.#onActivity(isWaiting));
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.abortReason) this.#controller.abort(this.abortReason);
    return this.#controller.signal;
  }

  get isOpen(): boolean {
    return this.#state === 'open' && !this.#scope.run.isClosed;
  }

  /** What its code still does is outside the run. Code that was told to stop, or only arranged steps, does not get there. */
  get hasEnded(): boolean {
    return this.#state === 'succeeded' || (this.#state === 'failed' && !this.abortReason && !this.#scope.isFlow);
  }

  get isWaiting(): boolean {
    return this.activity.isWaiting;
  }

  get mustSettle(): boolean {
    return this.#scope.mustSettle;
  }

  get hasCompensations(): boolean {
    return this.#compensations !== undefined;
  }

  /** Ordinary code always hears, so that its `finally` blocks run. Arranging code that has ended is inert. */
  get hearsResults(): boolean {
    return !this.#scope.isFlow || this.isOpen || (this.abortReason !== undefined && !this.#scope.run.isClosed);
  }

  /** Code that has returned may have left a promise unawaited, whose rejection would end the process. */
  get hearsOfAbandonment(): boolean {
    return this.hearsResults && !this.#hasReturned;
  }

  get isDoomed(): boolean {
    return this.#doom !== undefined || (this.#scope.parent?.lifetime.isDoomed ?? false);
  }

  /** Arranging code starts no more steps once what encloses it is ending, or the process is. */
  get isWindingDown(): boolean {
    const { isFlow, parent, run } = this.#scope;
    return isFlow && (parent ? !parent.lifetime.isOpen || parent.lifetime.isWindingDown : run.isHalting);
  }

  async execute<T>(work: (scope: Scope) => T | Promise<T>, timeoutMs?: number): Promise<T> {
    const scope = this.#scope;
    const undoing = scope.run.journal.latest(scope.prefix + UNDOING);
    if (undoing && undoing.seq > scope.freshAfter) this.doom(decode(undoing.value));
    if (timeoutMs !== undefined) this.#timer = new Deadline(scope.clock, timeoutMs, () => this.#timeOut(timeoutMs));
    this.#timer?.run();
    scope.parent?.lifetime.attach(this);
    scope.run.scopes.add(scope);
    try {
      const value = await new Promise<T>((resolve, reject) => {
        this.#interrupt = reject;
        Promise.resolve(inScope(scope, () => work(scope))).then(resolve, reject);
      });
      if (this.#doom) throw this.#doom.error;
      this.#state = 'closing';
      this.#hasReturned = true;
      if (!this.activity.isEmpty) await this.#abandonDependents();
      this.#state = 'succeeded';
      return value;
    } catch (thrown) {
      const error = this.#doom ? this.#doom.error : thrown;
      await this.#unwind(error);
      throw error;
    } finally {
      this.#timer?.cancel();
      if (this.#deferred) await this.#runDeferred();
      scope.run.scopes.delete(scope);
      scope.parent?.lifetime.detach(this);
    }
  }

  abort(reason: Error): void {
    if (this.abortReason || this.#state === 'succeeded') return;
    this.abortReason = reason;
    if (!this.mustSettle) this.#interrupt?.(reason);
    this.#abortDependents(reason);
    this.#controller?.abort(reason);
  }

  /** The work is done by another node, which keeps the time. */
  waiveTimeout(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
  }

  doom(error: unknown): void {
    this.#doom ??= { error };
  }

  /** The run leaves this process. Code in it is not resumed, so only what it holds is freed. */
  async drop(reason: () => Error): Promise<void> {
    this.#timer?.cancel();
    this.#scope.slot?.end();
    if (!this.#scope.isFlow) {
      this.abortReason ??= reason();
      this.#controller?.abort(this.abortReason);
    }
    await this.#runDeferred();
  }

  attach(dependent: Dependent): void {
    this.#dependents ??= new Set();
    this.#dependents.add(dependent);
  }

  detach(dependent: Dependent): void {
    this.#dependents?.delete(dependent);
  }

  defer(cleanUp: () => unknown): void {
    this.#deferred ??= [];
    this.#deferred.push(cleanUp);
  }

  addCompensation(compensation: Compensation): void {
    this.#compensations ??= [];
    this.#compensations.push(compensation);
  }

  /** The note comes first, so that after a crash the scope goes on undoing, whatever its code does then. */
  async compensate(cause: unknown): Promise<void> {
    if (!this.#compensations) return;
    this.#scope.run.journal.note(this.#scope.prefix + UNDOING, encodeThrown(cause));
    for (const { undo } of this.#compensations.splice(0).sort((a, b) => b.seq - a.seq)) await undo(cause);
  }

  async #abandonDependents(): Promise<void> {
    await nextTurn();
    this.#abortDependents(abandoned(), (dependent) => dependent.isWaiting || !dependent.mustSettle);
    await this.activity.emptied();
  }

  /** Work in flight may finish, so that it is recorded and can be undone. Waits end at once. */
  async #unwind(error: unknown): Promise<void> {
    this.#state = 'closing';
    if (!this.activity.isEmpty) {
      this.#abortDependents(abandoned(), (dependent) => dependent.isWaiting);
      await this.activity.emptied();
      // Branches that get a result now are refused their next step, which after the end would run unrecorded.
      await nextTurn();
    }
    this.#timer?.cancel();
    this.#scope.caughtSoFar?.onFailure(error);
    await this.compensate(error);
    this.#state = 'failed';
  }

  #abortDependents(reason: Error, isChosen: (dependent: Dependent) => boolean = () => true): void {
    for (const dependent of [...(this.#dependents ?? [])]) if (isChosen(dependent)) dependent.abort(reason);
  }

  #timeOut(timeoutMs: number): void {
    this.hasTimedOut = !this.abortReason;
    const message = `The step "${this.#scope.stepId}" did not finish within ${timeoutMs} ms. Raise its timeoutMs, or split the work.`;
    const error = new JarvisError('STEP_TIMEOUT', message, { details: { timeoutMs } });
    this.abort(error);
    this.#interrupt?.(error);
  }

  #onActivity(isWaiting: boolean): void {
    if (isWaiting) this.#timer?.pause();
    else this.#timer?.run();
    if (isWaiting) this.#waitingSince = this.#scope.clock.now();
    else this.waitedMs += this.#scope.clock.now() - this.#waitingSince;
    if (this.#scope === this.#scope.run.root) this.#scope.run.reviewSoon();
    // Between two of its steps a scope can look idle for a moment.
    if (isWaiting) setImmediate(() => this.isWaiting && this.#onIdle());
  }

  #onIdle(): void {
    const { slot, parent } = this.#scope;
    if (slot !== parent?.slot) slot?.release();
    if (this.#state === 'closing') this.#abortDependents(abandoned());
    else if (this.#doom) this.#interrupt?.(this.#doom.error);
  }

  async #runDeferred(): Promise<void> {
    for (const cleanUp of this.#deferred?.splice(0).reverse() ?? []) {
      try {
        await inScope(undefined, cleanUp);
      } catch (err) {
        this.#scope.run.host.logger.error({ err, runId: this.#scope.runId }, 'A function given to ctx.defer() threw');
      }
    }
  }
}

export function abandoned(): JarvisError {
  const message = 'The code that started this step has ended. Await the step if its result matters.';
  return new JarvisError('STEP_ABANDONED', message, { retryable: false });
}
