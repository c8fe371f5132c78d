import type { AgentReply, StepResult, Task } from '@jarvis/core';
import { copy, decode, digest, fingerprint, JarvisError, type JournalRecord } from '@jarvis/core/internal';
import { agentStep, replyOf, resultOf, unrecordedResult } from '../agents/agent-step.ts';
import type { Scope } from '../engine/scope.ts';
import type { JournalIndex } from '../journal/journal-index.ts';
import { escapeName, RETRIED } from '../journal/keys.ts';
import { type DefinedStep, inOrder } from './definition.ts';
import { fillReferences } from './references.ts';

/** Runs each step the moment its own dependencies have succeeded. The results are read from the journal afterwards. */
export async function executeGraph(root: Scope, steps: readonly DefinedStep[]): Promise<void> {
  const records = new Map<string, Promise<JournalRecord | undefined>>();
  const runAfter = (
    step: DefinedStep,
    dependencies: (JournalRecord | undefined)[],
  ): Promise<JournalRecord> | undefined =>
    dependencies.every(isSuccess) ? runStep(root, step, dependencies) : undefined;
  for (const step of inOrder(steps)) {
    const dependencies = Promise.all(step.dependsOn.map((id) => records.get(id)));
    records.set(
      step.id,
      dependencies.then((settled) => runAfter(step, settled)),
    );
  }

  const settled = await Promise.all(steps.map((step) => records.get(step.id)));
  const failed = settled.findIndex((record) => record?.kind === 'failed');
  if (failed < 0) return;
  const record = settled[failed] as JournalRecord;
  const message = `The step "${steps[failed]?.id}" did not succeed: ${replyOf(record).error}`;
  throw new JarvisError('STEP_FAILED', message, { cause: decode(record.value) });
}

/** One result for each step, in the order declared. `unfinished` is the reply for a step that could run and has not. */
export function graphResults(
  steps: readonly DefinedStep[],
  journal: JournalIndex,
  replayedUpTo: number,
  unfinished: AgentReply,
): StepResult[] {
  const records = standingRecords(steps, journal);
  return steps.map(({ id, agent, dependsOn }) => {
    const record = records.get(id);
    const isYielding = record?.retryAt === undefined && unfinished.status === 'blocked';
    if (record && (record.kind !== 'retrying' || isYielding)) {
      return resultOf(id, record, journal, replayedUpTo);
    }
    const blocker = dependsOn.find((dependency) => !isSuccess(records.get(dependency)));
    if (blocker === undefined || unfinished.errorCode === 'RUN_CANCELLED')
      return unrecordedResult(id, agent, unfinished);
    const error = `The step did not run because its dependency "${blocker}" did not succeed.`;
    return unrecordedResult(id, agent, { status: 'blocked', error, errorCode: 'STEP_BLOCKED' });
  });
}

/** The records that count for the steps as they are defined now. */
export function standingRecords(steps: readonly DefinedStep[], journal: JournalIndex): Map<string, JournalRecord> {
  const records = new Map<string, JournalRecord>();
  const retriedAt = journal.latest(RETRIED)?.seq ?? 0;
  for (const step of inOrder(steps)) {
    const record = journal.latest(escapeName(step.id));
    const dependencies = step.dependsOn.map((id) => records.get(id));
    if (!record || !dependencies.every(isSuccess)) continue;
    const isCurrent = record.seq > retriedAt || (record.kind === 'done' && record.hash === hashOf(step, dependencies));
    if (isCurrent) records.set(step.id, record);
  }
  return records;
}

function runStep(root: Scope, step: DefinedStep, dependencies: JournalRecord[]): Promise<JournalRecord> {
  const { id, dependsOn, params, context } = step;
  const task = ({ runId, settings }: Scope): Task => {
    const outputs = dependencies.map((record, index) => [dependsOn[index], replyOf(record).output]);
    const previousStepResults = Object.fromEntries(outputs);
    return {
      task: step.isLiteral ? step.task : fillReferences(step.task, previousStepResults, settings.resultReferenceLimit),
      params: params ? copy(params) : {},
      context: { ...(context && copy(context)), workflowId: runId, stepId: id, previousStepResults },
    };
  };
  const target = step.target && root.run.host.agents.targets().includes(step.target) ? step.target : undefined;
  return agentStep(
    root,
    { ...step, name: id, target, task },
    { key: escapeName(id), hash: hashOf(step, dependencies) },
  );
}

/** A dependency that has run again has a higher generation, so its dependents run again too. */
function hashOf({ agent, task, params, context, dependsOn }: DefinedStep, dependencies: JournalRecord[]): string {
  const own = fingerprint([agent, task, params, context, dependsOn.toSorted()]);
  const generations = dependencies.reduce((sum, record) => sum + (record.generation ?? 0), 0);
  return generations === 0 ? own : digest(own + generations);
}

function isSuccess(record: JournalRecord | undefined): record is JournalRecord {
  return record?.kind === 'done';
}
