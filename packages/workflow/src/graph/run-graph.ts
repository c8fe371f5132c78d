import { randomUUID } from 'node:crypto';
import type { AgentReply, Budget, Logger, StepResult } from '@jarvis/core';
import {
  checkOptions,
  decode,
  encode,
  fingerprint,
  isFinished,
  messageOf,
  type NewRun,
  type Rule,
  rules,
  type StoredRun,
} from '@jarvis/core/internal';
import { checkTarget } from '../agents/agent-step.ts';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import { shareBudgets } from '../budgets/other-runs.ts';
import { withStandingBudget } from '../budgets/standing-budget.ts';
import { activeScope } from '../context/active-scope.ts';
import type { Decide, Engine } from '../engine/engine.ts';
import { errorCodeOf } from '../engine/failures.ts';
import { encodeOptions, type RunOptions } from '../engine/host.ts';
import { runConflict } from '../engine/run-errors.ts';
import type { Ending } from '../engine/watchers.ts';
import { JournalIndex } from '../journal/journal-index.ts';
import { childRun } from '../runs/child-run.ts';
import { agentOffer, CLUSTER_OFFER } from '../runs/offers.ts';
import { checkRunId } from '../runs/run-id.ts';
import { type DefinedStep, defineSteps, type GraphStep } from './definition.ts';
import { graphResults } from './graph.ts';

export interface GraphOptions extends Budget {
  /** What lists of runs call it. */
  title?: string;
  /** How many of its steps work at once. */
  concurrency?: number;
  /** For the whole run, waits included. */
  timeoutMs?: number;
}

export const GRAPH_FIELDS: Record<keyof GraphOptions, Rule> = {
  title: rules.name,
  concurrency: rules.count,
  timeoutMs: rules.timeout,
  ...BUDGET_FIELDS,
};

/** Runs a graph under an id, or goes on with the run that has it. Inside a step it is a child run. */
export async function runGraph(
  engine: Engine,
  id: string | undefined,
  given: readonly GraphStep[],
  options: GraphOptions = {},
  direct?: { target: string },
): Promise<StepResult[]> {
  if (id !== undefined) checkRunId(id);
  checkOptions('The options of the workflow', options, GRAPH_FIELDS);
  const steps = direct
    ? given.map((step) => ({ ...step, ...direct, isLiteral: true, dependsOn: [] }) as DefinedStep)
    : defineSteps(given).map((step) => withLastingAgent(engine, step));
  const { title = 'graph', ...rest } = options;
  const limits = { ...rest, stepCount: steps.length };
  const definition = {
    workflow: title,
    version: 0,
    requires: requirementsOf(engine, steps),
    input: encode(steps, 'The steps'),
  };

  const scope = activeScope(engine);
  if (scope) {
    const child = {
      ...definition,
      id,
      options: { kind: 'graph', ...limits } as const,
      input: () => definition.input,
      identity: identityOf(steps),
    };
    return childRun(
      scope,
      child,
      sameOrAgain,
      (run) => resultsOf(engine, steps, { run }, 0),
      (results) => results.every(isReleased),
    );
  }

  const runId = id ?? randomUUID();
  const runOptions: RunOptions = {
    kind: 'graph',
    ...limits,
    accounts: shareBudgets(engine, runId),
    ...(id === undefined && { isCallerOwned: true, isAwaited: true }),
  };
  const run = {
    ...definition,
    id: runId,
    createdAt: engine.clock.now(),
    options: encodeOptions(runOptions),
  };
  const replayedUpTo = (await engine.create(run)) ? 0 : await engine.takeUp(run.id, sameOrAgain(run, engine.logger));
  return resultsOf(engine, steps, await engine.ending(run.id, true), replayedUpTo);
}

export async function resultsOf(
  engine: Engine,
  steps: readonly DefinedStep[],
  { run, journal }: Ending,
  replayedUpTo: number,
): Promise<StepResult[]> {
  const index = journal ?? new JournalIndex(await engine.store.readJournal(run.id));
  return graphResults(steps, index, replayedUpTo, unfinishedReply(run));
}

function withLastingAgent({ agents }: Engine, step: DefinedStep): DefinedStep {
  const agent = agents.lastingName(step.agent);
  return agent === step.agent ? step : { ...step, agent, target: step.agent };
}

function isReleased({ status }: StepResult): boolean {
  return status === 'success' || status === 'skipped';
}

function requirementsOf({ agents, cluster }: Engine, steps: readonly DefinedStep[]): string[] {
  // An agent that no node has now may be there by the time of its step.
  if (cluster) return [CLUSTER_OFFER];
  const targets = new Set<string>();
  const need = (target: string | undefined, label: string): void => {
    if (target === undefined || targets.has(target)) return;
    checkTarget(agents, label, target);
    targets.add(target);
  };
  for (const { id, agent, retry } of steps) {
    need(agent, `The agent of the step "${id}"`);
    need(retry?.fallbackAgent, `The fallback agent of the step "${id}"`);
  }
  return [...targets].map(agentOffer);
}

function sameOrAgain({ id, input, options: given, requires }: NewRun, logger?: Logger): Decide {
  return (existing, isLive) => {
    if (decode<RunOptions>(existing.options).kind !== 'graph') {
      throw runConflict(id, `belongs to the workflow "${existing.workflow}". Use another id.`);
    }
    const isSame = existing.input === input || identityOf(decode(existing.input)) === identityOf(decode(input));
    if (!isSame && isLive) {
      throw runConflict(id, 'is still going, with other steps. Wait for it to end, cancel it, or use another id.');
    }
    const options = withStandingBudget(existing, given);
    if (isSame && !isFinished(existing.status) && limitsOf(existing) !== limitsOf({ input, options })) {
      logger?.warn(
        { runId: id },
        `The run "${id}" is still going, and keeps its timeouts, retries and budgets. Once it has failed or is cancelled, the new ones apply.`,
      );
    }
    const needsNothing = existing.status === 'completed' || !isFinished(existing.status);
    return isSame && needsNothing ? undefined : { input, options, requires };
  };
}

function limitsOf(run: Pick<NewRun, 'input' | 'options'>): string {
  const { timeoutMs, concurrency, budgetUsd } = decode<RunOptions>(run.options);
  const ofSteps = decode<DefinedStep[]>(run.input).map((step) => [step.timeoutMs, step.retry, step.budgetUsd]);
  return fingerprint([timeoutMs, concurrency, budgetUsd, ofSteps]);
}

function identityOf(steps: readonly DefinedStep[]): string {
  return fingerprint(
    steps.map(({ id, agent, task, params, context, dependsOn }) => [id, agent, task, params, context, dependsOn]),
  );
}

function unfinishedReply({ error: stored }: StoredRun): AgentReply {
  if (stored === undefined) return { status: 'blocked', error: 'The step has not run yet.', errorCode: 'STEP_BLOCKED' };
  const error = decode(stored);
  const errorCode = errorCodeOf(error);
  const status = errorCode === 'RUN_CANCELLED' ? 'cancelled' : errorCode === 'RUN_TIMEOUT' ? 'timeout' : 'failure';
  return { status, error: messageOf(error), errorCode };
}
