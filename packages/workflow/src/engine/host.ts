import type { Clock, Logger, Settings } from '@jarvis/core';
import type { Account, Store, StoredRun, TraceSink } from '@jarvis/core/internal';
import type { AgentRouter } from '../agents/agent-router.ts';
import type { Budget } from '../budgets/accounts.ts';
import type { Scope } from './scope.ts';

/** What the engine is given by whoever wires it up. */
export interface EngineParts {
  store: Store;
  settings: Settings;
  clock: Clock;
  logger: Logger;
  agents: AgentRouter;
  traces?: TraceSink;
}

/** The code behind runs. */
export interface Programs {
  /** Which of the things that runs require this process has. */
  offers(): readonly string[];
  execute(root: Scope, run: StoredRun): Promise<unknown>;
}

/** What is stored as a run's `options`. */
export interface RunOptions extends Budget {
  kind: 'graph' | 'code';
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
  forkedFrom?: string;
}

/** The value of the note that marks a retry. */
export interface RetryNote {
  /** Requests to cancel up to this message were for an earlier try. */
  lastMessageId: number;
}
