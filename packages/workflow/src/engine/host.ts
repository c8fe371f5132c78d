import { randomUUID } from 'node:crypto';
import type {
  Agent,
  Budget,
  CallAgentOptions,
  Clock,
  HumanInputHooks,
  Logger,
  RunStatus,
  Settings,
} from '@jarvis/core';
import type { Account, Cluster, Store, StoredRun, TraceSink } from '@jarvis/core/internal';
import { encode } from '@jarvis/core/internal';
import type { AgentRouter } from '../agents/agent-router.ts';
import type { BudgetAlert } from '../budgets/accounts.ts';
import type { Registry } from '../code/registry.ts';
import type { Origin } from '../errands/errand.ts';
import type { ErrandDesk } from '../errands/errand-desk.ts';
import type { HitlClient } from '../hitl/hitl-client.ts';
import type { LiveRun } from './live-run.ts';
import type { Scope } from './scope.ts';

/** Each is awaited, and an error in it is logged. */
export interface Hooks extends HumanInputHooks {
  /** Once for each budget, when its `alertThreshold` is reached. */
  onBudgetAlert?(alert: BudgetAlert): unknown;
}

/** What the engine is given by whoever wires it up. */
export interface EngineParts {
  store: Store;
  settings: Settings;
  clock: Clock;
  logger: Logger;
  agents: AgentRouter;
  hooks: Hooks;
  traces?: TraceSink;
  cluster?: Cluster;
}

/** The code behind runs. */
export interface Programs {
  /** Which of the things that runs require this process has. */
  offers(): readonly string[];
  execute(root: Scope, run: StoredRun): Promise<unknown>;
  /** What has to be done before the run's end is stored, if anything. */
  beforeEnd(run: LiveRun, status: RunStatus): Promise<unknown> | undefined;
  /** Called at each poll of a process that takes up runs. */
  keepHouse(): void;

  // What a context needs from the features above it.
  readonly registry: Registry;
  readonly errands: ErrandDesk | undefined;
  hitlFor(agent: Agent | undefined, scope: () => Scope | undefined): HitlClient;
  callAgent(scope: Scope, agent: string, task: string, options: CallAgentOptions): Promise<unknown>;
}

/** What is stored as a run's `options`. */
export interface RunOptions extends Budget {
  kind: 'graph' | 'code' | 'errand';
  /** Set for an errand. */
  origin?: Origin;
  /** From the start or the latest retry, waits included. */
  timeoutMs?: number;
  /** How many steps a graph has. */
  stepCount?: number;
  /** How many of its agent steps work at once. */
  concurrency?: number;
  /** The budgets of its ancestors, which it spends from too. */
  accounts?: readonly Account[];
  /** It has no id of the user's, so nobody could come back for it. It does not outlive its caller's process. */
  isCallerOwned?: boolean;
  /** Code in memory waits for it, so it goes on while the process drains. */
  isAwaited?: boolean;
  /** The runs above it, outermost first, and the names of the steps that lead from there to it. */
  ancestors?: readonly string[];
  path?: readonly string[];
  /** The user of the task that started it. */
  userId?: unknown;
  forkedFrom?: string;
  /** A hash of the input as it was given, before a schema filled in its defaults. */
  inputHash?: string;
  /** What its random values are drawn from. */
  seed?: string;
}

/** The value of the note that marks a retry. */
export interface RetryNote {
  /** Requests to cancel up to this message were for an earlier try. */
  lastMessageId: number;
}

export function encodeOptions(options: RunOptions): string {
  return encode({ ...withoutUndefined(options), seed: randomUUID() });
}

/** Plain JSON is quicker to store and to read than what holds `undefined`. */
export function withoutUndefined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}
