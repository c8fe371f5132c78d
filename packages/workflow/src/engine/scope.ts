import type { JarvisContext } from '@jarvis/core';
import {
  type Account,
  type Clock,
  type Cost,
  decode,
  digest,
  encode,
  type Settings,
  type SpendSpec,
  type StepScope,
  type Write,
} from '@jarvis/core/internal';
import { spend } from '../budgets/spend.ts';
import { escapeName, pathOf } from '../journal/keys.ts';
import { CaughtFailures } from './caught-failures.ts';
import { Lifetime } from './lifetime.ts';
import type { LiveRun } from './live-run.ts';
import type { SlotClaim } from './slots.ts';
import { type StepPlan, step, type Work } from './step.ts';

export interface ScopeFields {
  /** What the keys of its steps start with. */
  prefix: string;
  stepId: string | null;
  /** Code that only arranges steps, and that may be dropped and replayed. Other code stays in memory while it waits. */
  isFlow: boolean;
  /** It and all that encloses it only arrange steps. */
  isWorkflowCode?: boolean;
  attempt: number;
  earlierFailures: number;
  /** Failures recorded before this position belong to an earlier attempt, so their steps run again. */
  freshAfter: number;
  accounts: readonly Account[];
  slot?: SlotClaim;
  isFallback?: boolean;
  /** An abort is only signalled to it, and its end is awaited. */
  mustSettle?: boolean;
}

/** One attempt at a step, or a run's own code: a place in the journal, with a lifetime. */
export class Scope implements StepScope, ScopeFields {
  readonly run: LiveRun;
  readonly parent: Scope | undefined;
  readonly lifetime: Lifetime;
  readonly prefix: string;
  readonly stepId: string | null;
  readonly isFlow: boolean;
  readonly isWorkflowCode: boolean;
  readonly attempt: number;
  readonly earlierFailures: number;
  readonly freshAfter: number;
  readonly accounts: readonly Account[];
  readonly slot: SlotClaim | undefined;
  readonly isFallback: boolean;
  readonly mustSettle: boolean;
  /** What is committed together with the step's success. */
  writes: Write[] | undefined;
  /** Uses up a message, together with the step's record, be that a success or a failure. */
  taken: Write | undefined;
  agentContext: JarvisContext | undefined;
  userId: unknown;
  hasSteps = false;
  /** Its result is stored already, by the errand that did its work. */
  isDoneElsewhere = false;
  caughtSoFar: CaughtFailures | undefined;
  #counts: Map<string, number> | undefined;
  #idempotencyKey: string | undefined;

  constructor(run: LiveRun, parent: Scope | undefined, fields: ScopeFields) {
    this.run = run;
    this.parent = parent;
    this.prefix = fields.prefix;
    this.stepId = fields.stepId;
    this.isFlow = fields.isFlow;
    this.isWorkflowCode = fields.isWorkflowCode ?? (fields.isFlow && (parent?.isWorkflowCode ?? true));
    this.attempt = fields.attempt;
    this.earlierFailures = fields.earlierFailures;
    this.freshAfter = fields.freshAfter;
    this.accounts = fields.accounts;
    this.slot = fields.slot;
    this.isFallback = fields.isFallback ?? false;
    this.mustSettle = fields.mustSettle ?? false;
    this.agentContext = parent?.agentContext;
    this.userId = parent ? parent.userId : run.options.userId;
    this.lifetime = new Lifetime(this);
  }

  get caught(): CaughtFailures {
    this.caughtSoFar ??= new CaughtFailures(this);
    return this.caughtSoFar;
  }

  get runId(): string {
    return this.run.id;
  }

  get ledgerRunId(): string {
    const { origin } = this.run.options;
    return origin && !origin.home ? origin.runId : this.run.id;
  }

  get settings(): Settings {
    return this.run.host.settings;
  }

  get clock(): Clock {
    return this.run.host.clock;
  }

  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  get hasEnded(): boolean {
    return this.lifetime.hasEnded;
  }

  get waitedMs(): number {
    return this.lifetime.waitedMs;
  }

  get hasBudget(): boolean {
    return this.accounts.some((account) => account.limit !== undefined);
  }

  get idempotencyKey(): string {
    const { runId, createdAt, prefix } = this.identity;
    this.#idempotencyKey ??= digest(encode([this.settings.namespace, runId, createdAt, prefix]));
    return this.#idempotencyKey;
  }

  /** Its place. In an errand, that is where the work would have been if the parent had done it. */
  get identity(): { runId: string; createdAt: number; prefix: string } {
    const { id, createdAt, options } = this.run;
    if (!options.origin) return { runId: id, createdAt, prefix: this.prefix };
    const { runId, createdAt: since, prefix } = options.origin;
    return { runId, createdAt: since, prefix: prefix + this.prefix.slice(this.prefix.indexOf('/') + 1) };
  }

  /** The names of the steps that lead to it, from the outermost run on. */
  get path(): string[] {
    return [...(this.run.options.path ?? []), ...(this.prefix ? pathOf(this.prefix.slice(0, -1)) : [])];
  }

  step<T>(plan: StepPlan<T>, work: Work<T>): Promise<T> {
    return step(this, plan, work);
  }

  /** `keptFor` says how long the record counts: an attempt's notes are made anew after a failure. */
  note<T>(name: string, make: () => T, keptFor: 'run' | 'attempt' | 'never' = 'run'): T {
    const key = this.nextKey(`!${escapeName(name)}`);
    const record = this.run.journal.latest(key);
    if (record && (keptFor === 'run' || (keptFor === 'attempt' && record.seq > this.freshAfter)))
      return decode(record.value);
    const value = encode(make());
    this.run.journal.note(key, value);
    return decode(value);
  }

  spend<T>(spec: SpendSpec, work: (settle: (cost: Cost) => void) => Promise<T>): Promise<T> {
    return spend(this, spec, work);
  }

  commitWith(write: Write): void {
    this.writes ??= [];
    this.writes.push(write);
  }

  emit(type: string, data: Record<string, unknown>): void {
    this.run.events.emit(type, this.stepId, data, true);
  }

  nest(fields: ScopeFields): Scope {
    return new Scope(this.run, this, fields);
  }

  /** A scope at the same place that is not affected by this one's end. Compensations run in it. */
  detach(): Scope {
    const { prefix, stepId, attempt, earlierFailures, accounts } = this;
    // A replay keeps every record, but a compensation that failed before a retry of the run is made again.
    const freshAfter = Math.max(this.freshAfter, this.run.root.freshAfter);
    const fields = { prefix, stepId, attempt, earlierFailures, freshAfter, accounts, isFlow: false };
    return Object.assign(new Scope(this.run, undefined, fields), { userId: this.userId });
  }

  /** Numbers the repeats of a name. */
  nextKey(escapedName: string): string {
    const count = this.countOf(escapedName);
    this.#counts ??= new Map();
    this.#counts.set(escapedName, count + 1);
    return this.#keyOf(escapedName, count);
  }

  countOf(escapedName: string): number {
    return this.#counts?.get(escapedName) ?? 0;
  }

  /** A name for a group of steps: `map`, then `map#1`. */
  numbered(name: string): string {
    const counter = `!group ${escapeName(name)}`;
    const count = this.countOf(counter);
    this.nextKey(counter);
    return count === 0 ? name : `${name}#${count}`;
  }

  /** Once the step's own result is recorded, the records inside it are not asked for again. */
  forgetRecords(): void {
    for (const [name, count] of this.#counts ?? []) {
      for (let index = 0; index < count; index++) this.run.journal.forget(this.#keyOf(name, index));
    }
  }

  #keyOf(escapedName: string, count: number): string {
    return count === 0 ? this.prefix + escapedName : `${this.prefix}${escapedName}#${count}`;
  }
}
