import { randomUUID } from 'node:crypto';
import type { Budget, ChildOptions } from '@jarvis/core';
import {
  checkOptions,
  conform,
  decode,
  encode,
  fingerprint,
  type JournalRecord,
  type NewRun,
  type Rule,
  rules,
  type StoredRun,
} from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import { shareBudgets } from '../budgets/other-runs.ts';
import { withStandingBudget } from '../budgets/standing-budget.ts';
import { activeScope } from '../context/active-scope.ts';
import type { Decide, Engine } from '../engine/engine.ts';
import { encodeOptions, type RunOptions } from '../engine/host.ts';
import { runConflict } from '../engine/run-errors.ts';
import type { Scope } from '../engine/scope.ts';
import { UNDOING } from '../journal/keys.ts';
import { childRun } from '../runs/child-run.ts';
import { checkRunId } from '../runs/run-id.ts';
import type { CodeWorkflow } from './definition.ts';
import { type Registry, requireCode, workflowOffer } from './registry.ts';

const START_FIELDS: Record<keyof ChildOptions, Rule> = { id: rules.text, timeoutMs: rules.timeout, ...BUDGET_FIELDS };

type GoesAgain = (run: StoredRun, records: readonly JournalRecord[]) => boolean;

const endedBadly: GoesAgain = ({ status }) => status === 'failed' || status === 'cancelled';
// A run that has undone its steps has come to its end. Doing and undoing them at each start would be no recovery.
const mayRecover: GoesAgain = ({ status }, records) =>
  status === 'failed' && !records.some(({ key }) => key === UNDOING);

/** A run of the workflow, ready to be stored. */
export async function newRunOf(
  engine: Engine,
  code: CodeWorkflow,
  id: string,
  input: unknown,
  more: Partial<RunOptions> = {},
): Promise<NewRun> {
  const options = encodeOptions({ ...optionsOf(code, {}), ...more });
  return { ...headOf(code), id, input: await encodeInput(code, input), options, createdAt: engine.clock.now() };
}

/** Starts a run that goes on by itself, and gives its id. Started in a step, it is started once, and shares its budgets. */
export async function startRun(
  engine: Engine,
  code: CodeWorkflow,
  input: unknown,
  options: ChildOptions,
): Promise<string> {
  checkStart('runs.start()', options);
  const start = async (scope?: Scope): Promise<string> => {
    const id = options.id ?? scope?.idempotencyKey ?? randomUUID();
    const accounts = shareBudgets(engine, id);
    const inputHash = options.id === undefined && !scope ? undefined : hashIfStorable(input);
    const run = await newRunOf(engine, code, id, input, { ...optionsOf(code, options), accounts, inputHash });
    if (await engine.create(run)) return id;
    await engine.takeUp(id, sameInput(run, options, mayRecover));
    return id;
  };
  const plan = { name: `start ${code.name}`, input: [options.id, input], mustSettle: true };
  return activeScope(engine)?.step(plan, start) ?? start();
}

/** A child need not be registered: its parent's code names it again whenever it is needed. */
export function runChild(
  scope: Scope,
  registry: Registry,
  workflow: unknown,
  input: unknown,
  options: ChildOptions,
): Promise<unknown> {
  checkStart('ctx.child()', options);
  const code = requireCode(workflow, 'ctx.child()');
  const head = headOf(code);
  const needsParent = !registry.has(code);
  const identity = fingerprint(input, `The input of the workflow "${code.name}"`);
  const child = {
    lendCode: needsParent ? (id: string) => registry.lend(id, code) : undefined,
    ...head,
    requires: needsParent ? scope.run.stored.requires : head.requires,
    id: options.id,
    options: { ...optionsOf(code, options), inputHash: identity },
    identity,
    input: () => encodeInput(code, input),
  };
  const outputOf = (run: StoredRun): unknown => {
    if (run.status !== 'completed') throw decode(run.error as string);
    return decode(run.output as string);
  };
  return childRun(scope, child, (run) => sameInput(run, options, endedBadly), outputOf);
}

function checkStart(caller: string, options: ChildOptions): void {
  checkOptions(`The options of ${caller}`, options, START_FIELDS);
  if (options.id !== undefined) checkRunId(options.id);
}

function headOf(code: CodeWorkflow): Pick<NewRun, 'workflow' | 'version' | 'requires'> {
  return { workflow: code.name, version: code.version, requires: [workflowOffer(code)] };
}

function optionsOf(code: CodeWorkflow, given: ChildOptions): RunOptions {
  const { timeoutMs = code.timeoutMs, budgetUsd = code.budgetUsd, alertThreshold = code.alertThreshold } = given;
  return { kind: 'code', timeoutMs, budgetUsd, alertThreshold, concurrency: code.concurrency };
}

async function encodeInput({ name, input: schema }: CodeWorkflow, input: unknown): Promise<string> {
  const label = `The input of the workflow "${name}"`;
  return encode(await conform(schema, input, label), label);
}

/** What cannot be stored as it is given may still be once its schema has parsed it. */
function hashIfStorable(input: unknown): string | undefined {
  try {
    return fingerprint(input);
  } catch {
    return undefined;
  }
}

/** Steps that are closures have no input of their own, so their records must not meet another input of the run. */
function sameInput({ id, workflow, input, options, parentId }: NewRun, asked: Budget, goesAgain: GoesAgain): Decide {
  return (existing, _isLive, records = []) => {
    if (existing.workflow !== workflow || existing.version === 0) {
      throw runConflict(id, `belongs to the workflow "${existing.workflow}". Use another id.`);
    }
    if (existing.parentId !== parentId) {
      throw runConflict(id, `is a child of the run "${existing.parentId}". Use another id.`);
    }
    const given = decode<RunOptions>(options);
    const { inputHash } = given;
    const wasGivenAlike = inputHash !== undefined && inputHash === decode<RunOptions>(existing.options).inputHash;
    if (!wasGivenAlike && fingerprint(decode(existing.input)) !== fingerprint(decode(input))) {
      throw runConflict(id, 'was started with another input. Use another id.');
    }
    // The workflow's own budget is the default for a new run, and does not replace the one that a run has.
    const again = { ...given, budgetUsd: asked.budgetUsd, alertThreshold: asked.alertThreshold };
    const changes = { options: withStandingBudget(existing, encodeOptions(again)) };
    return goesAgain(existing, records) ? changes : undefined;
  };
}
