import type { Budget, JarvisContext, Schema } from '@jarvis/core';
import { checkOptions, checkValue, type Rule, rules, schemaRule } from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import { checkTriggers, type Trigger } from '../triggers/trigger.ts';

export interface WorkflowOptions<Input = unknown, Output = unknown, Given = Input> extends Budget {
  /** Default 1. Several versions can be registered, and a run ends on the one it began with. */
  version?: number;
  description?: string;
  /** For the whole run, waits included. */
  timeoutMs?: number;
  /** How many agents work for one run at once. */
  concurrency?: number;
  /** Checked before the run is stored. */
  input?: Schema<Input, Given>;
  output?: Schema<Output>;
  triggers?: readonly Trigger[];
}

export interface WorkflowDefinition<Input = never, Output = unknown> {
  readonly name: string;
  readonly version: number;
  /** Only there for the compiler. */
  readonly types?: (input: Input) => Output;
}

/** What a definition holds for the engine. */
export interface CodeWorkflow extends WorkflowOptions {
  name: string;
  version: number;
  run(ctx: JarvisContext, input: unknown): unknown;
}

/** A definition has this, and so has a workflow class, as a static getter. */
export const CODE: unique symbol = Symbol.for('jarvis.workflow');

const FIELDS: Record<keyof WorkflowOptions, Rule> = {
  version: rules.count,
  description: rules.text,
  timeoutMs: rules.timeout,
  concurrency: rules.count,
  input: schemaRule,
  output: schemaRule,
  triggers: rules.list,
  ...BUDGET_FIELDS,
};
const NAME: Rule = {
  expected: 'a string of 1 to 100 characters with no control characters',
  accepts: (name) => rules.name.accepts(name) && /^[^\p{Cc}\p{Cs}]{1,100}$/u.test(name as string),
};

/** Defines a workflow as plain code. The code is replayed after a restart, so its effects belong in steps. */
export function workflow<Input = void, Output = unknown, Given = Input>(
  name: string,
  run: (ctx: JarvisContext, input: Input) => Output | Promise<Output>,
  options: WorkflowOptions<Input, Output, Given> = {},
): WorkflowDefinition<Given, Output> {
  const code = defineCode(name, run as CodeWorkflow['run'], options as WorkflowOptions);
  return Object.freeze({ name, version: code.version, [CODE]: code });
}

export function defineCode(name: string, run: CodeWorkflow['run'], options: WorkflowOptions): CodeWorkflow {
  checkValue('The name of a workflow', name, NAME, 'INVALID_WORKFLOW');
  checkValue(`The code of the workflow "${name}"`, run, rules.callback, 'INVALID_WORKFLOW');
  checkOptions(`The workflow "${name}"`, options, FIELDS, 'INVALID_WORKFLOW');
  checkTriggers(name, options.triggers ?? []);
  return { ...options, name, version: options.version ?? 1, run };
}

export function codeOfWorkflow(value: unknown): CodeWorkflow | undefined {
  return (value as { [CODE]?: CodeWorkflow } | null | undefined)?.[CODE];
}
