import type { Agent, AgentReply, AgentRetryPolicy, Budget, StepResult, StepStatus, Task } from '@jarvis/core';
import {
  checkValue,
  decode,
  didYouMean,
  type ErrorCode,
  hasCode,
  JarvisError,
  type JournalRecord,
  messageOf,
  readReply,
  rules,
} from '@jarvis/core/internal';
import { Context } from '../context/context.ts';
import { errorCodeOf } from '../engine/failures.ts';
import type { Scope } from '../engine/scope.ts';
import type { Slots } from '../engine/slots.ts';
import { type StepPlan, stepRecord } from '../engine/step.ts';
import type { Errand } from '../errands/errand.ts';
import { afterYield, isErrand, runErrand, type YieldedErrand } from '../errands/run-errand.ts';
import { firstDecision, openRequestsOf } from '../hitl/marks.ts';
import { type JournalIndex, noUsage } from '../journal/journal-index.ts';
import { prefixOf } from '../journal/keys.ts';
import type { AgentRouter } from './agent-router.ts';

export interface AgentCall extends Budget {
  name: string;
  agent: string;
  /** The agent to use, where it is more exact than `agent`, which is what the journal keeps. */
  target?: string;
  timeoutMs?: number;
  retry?: AgentRetryPolicy;
  /** Set in an errand, whose step is done on this node. */
  here?: { attempt: number; limits: readonly Slots[] };
  /** Makes the task afresh for each attempt, so that none sees what another changed. */
  task(scope: Scope): Task;
}

const CODES: Partial<Record<StepStatus, ErrorCode>> = {
  timeout: 'STEP_TIMEOUT',
  yield: 'STEP_YIELDED',
  blocked: 'STEP_BLOCKED',
};

export function checkTarget(agents: AgentRouter, label: string, target: string): void {
  checkValue(label, target, rules.name);
  const known = agents.targets();
  if (known.includes(target)) return;
  const advice =
    known.length === 0
      ? ' The mesh has no agents; add one with mesh.add().'
      : didYouMean(
          target,
          known.map((name) => agents.lastingName(name)),
        );
  const message = `${label} is "${target}", but no agent has that role or capability.${advice}`;
  throw new JarvisError('AGENT_NOT_FOUND', message, { details: { target }, retryable: false });
}

/** One step that an agent does. Its record holds the agent's reply. */
export function agentStep(
  parent: Scope,
  call: AgentCall,
  identity: Pick<StepPlan, 'key' | 'hash' | 'input'>,
): Promise<JournalRecord> {
  const { name, agent, retry, budgetUsd, alertThreshold, here } = call;
  const { agents, settings, cluster, slots } = parent.run.host;
  const timeoutMs = call.timeoutMs ?? settings.executionTimeoutMs;
  const isElsewhere = (target: string): boolean => cluster !== undefined && !here && !agents.targets().includes(target);
  let yielded: YieldedErrand | undefined;
  const plan: StepPlan<AgentReply> = {
    ...identity,
    name,
    agent,
    retry,
    budgetUsd,
    alertThreshold,
    timeoutMs,
    // An errand does not begin before its own note is stored, which comes after all else.
    waitsItself: isElsewhere(agent) && retry?.fallbackAgent === undefined,
    firstAttempt: here?.attempt,
    hasFallback: retry?.fallbackAgent !== undefined,
    limits:
      here?.limits ?? (isElsewhere(agent) ? parent.run.limits.filter((limit) => limit !== slots) : parent.run.limits),
    resumption(error): ((parent: Scope) => Promise<void>) | undefined {
      const errand = hasCode(error, 'STEP_YIELDED') ? (error.details?.errand as YieldedErrand | undefined) : undefined;
      yielded = errand;
      return errand ? (scope) => afterYield(scope, errand) : awaitDecision(error);
    },
  };
  return stepRecord(parent, plan, (scope) => {
    const lasting = (scope.isFallback && retry?.fallbackAgent) || agent;
    const task = call.task(scope);
    scope.userId = task.context.userId ?? scope.userId;
    if (scope.userId !== undefined) task.context.userId = scope.userId;
    if (!isElsewhere(lasting) && (here || !isErrand(scope))) {
      const target = !scope.isFallback && call.target && agents.targets().includes(call.target) ? call.target : lasting;
      return agents.withAgent(target, (chosen) => doTask(chosen, task, target, scope));
    }
    scope.lifetime.waiveTimeout();
    const errand: Errand = { kind: 'task', target: lasting, task, timeoutMs, attempt: scope.attempt };
    const isExempt = parent.slot !== undefined;
    // The errand may come to this very node, and need the slot.
    if (!isExempt) scope.slot?.leave(slots);
    return runErrand(scope, errand, { isExempt, round: yielded?.round }) as Promise<AgentReply>;
  });
}

async function doTask(agent: Agent, task: Task, target: string, scope: Scope): Promise<AgentReply> {
  scope.agentContext = new Context(scope, task, agent);
  const reply = readReply(await agent.executeTask(task, scope.agentContext));
  reply.metadata = { ...reply.metadata, agentId: agent.agentId };
  if (reply.status === 'success' || reply.status === 'skipped') return reply;
  throw failureOf(reply, target, reply.status === 'yield' ? openRequestsOf(scope) : []);
}

/** A step that yields with a request open runs again when that is decided. */
function awaitDecision(error: unknown): ((parent: Scope) => Promise<void>) | undefined {
  const ids = hasCode(error, 'STEP_YIELDED') ? (error.details?.requestIds as string[] | undefined) : undefined;
  return ids?.length ? (parent) => firstDecision(parent, ids) : undefined;
}

function failureOf(reply: AgentReply, agent: string, requestIds: string[]): JarvisError {
  const message = reply.error ?? reply.summary ?? `The agent "${agent}" replied with the status "${reply.status}".`;
  const mayPass = (reply.status === 'failure' || reply.status === 'timeout') && reply.errorCode !== 'BUDGET_EXCEEDED';
  return new JarvisError(CODES[reply.status] ?? 'AGENT_FAILED', message, {
    details: requestIds.length > 0 ? { reply, requestIds } : { reply },
    retryable: mayPass ? undefined : false,
  });
}

/** What the agent replied, or would have if it had not thrown. */
export function replyOf({ kind, value }: JournalRecord): AgentReply {
  if (kind === 'done') return decode(value);
  const error = decode(value);
  const reply = error instanceof JarvisError ? (error.details?.reply as AgentReply | undefined) : undefined;
  const status = hasCode(error, 'STEP_TIMEOUT') ? 'timeout' : 'failure';
  return { status, ...reply, error: messageOf(error), errorCode: errorCodeOf(error) };
}

export function resultOf(
  stepId: string,
  record: JournalRecord,
  journal: JournalIndex,
  replayedUpTo: number,
): StepResult {
  const result = unrecordedResult(stepId, record.agent ?? '', replyOf(record));
  result.elapsedMs = record.at - (record.startedAt ?? record.at);
  Object.assign(result.metadata, journal.usageOf(prefixOf(record)), { replayed: record.seq <= replayedUpTo });
  return result;
}

export function unrecordedResult(stepId: string, agent: string, reply: AgentReply): StepResult {
  const { status, output, error, errorCode, summary = error ?? '' } = reply;
  const metadata = { ...reply.metadata, ...noUsage(), replayed: false };
  const result: StepResult = { stepId, agent, status, output, payload: output, summary, elapsedMs: 0, metadata };
  return error === undefined ? result : Object.assign(result, { error, errorCode });
}
