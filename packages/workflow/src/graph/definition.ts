import type { AgentRetryPolicy, Budget } from '@jarvis/core';
import {
  COMPLEXITIES,
  type Complexity,
  checkOptions,
  checkValue,
  didYouMean,
  isName,
  JarvisError,
  type Rule,
  rules,
} from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import { checkRetry } from '../retries/backoff.ts';
import { nearReferencesIn, referencesIn } from './references.ts';

export interface GraphStepOptions<Dependency = string | number> extends Budget {
  params?: Record<string, unknown>;
  /** Added to the task's `context`. */
  context?: Record<string, unknown>;
  /** The tier of model for an `AutoAgent` to use. Any agent finds it in the task's `context`. */
  complexity?: Complexity;
  /** Steps that must succeed first, by id or by position. */
  dependsOn?: readonly Dependency[];
  /** For each attempt. Time spent waiting does not count. */
  timeoutMs?: number;
  retry?: AgentRetryPolicy;
}

export interface GraphStep extends GraphStepOptions {
  /** `step0`, `step1` and so on if left out. */
  id?: string;
  /** A role or a capability. */
  agent: string;
  /** `{id.result}` stands for the output of that step. */
  task: string;
}

/** A step as it is stored: it has an id, and all its dependencies are ids. */
export interface DefinedStep extends GraphStep {
  id: string;
  dependsOn: string[];
  /** The agent that was asked for by id. Should it be gone, another of its role does the step. */
  target?: string;
  /** The task holds no references. */
  isLiteral?: boolean;
}

const CODE = 'INVALID_WORKFLOW';

const FIELDS: Record<keyof GraphStep, Rule> = {
  id: rules.name,
  agent: rules.required(rules.name),
  task: rules.required(rules.text),
  params: rules.object,
  context: rules.object,
  complexity: rules.oneOf(...COMPLEXITIES),
  dependsOn: {
    expected: 'an array of step ids or positions',
    accepts: (value) => Array.isArray(value) && value.every((item) => isName(item) || Number.isInteger(item)),
  },
  timeoutMs: rules.timeout,
  retry: rules.object,
  ...BUDGET_FIELDS,
};

/** Checks the steps, and refuses what could not run to the end. */
export function defineSteps(steps: readonly GraphStep[]): DefinedStep[] {
  checkValue('The steps of a workflow', steps, rules.list, CODE);
  if (steps.length === 0) throw invalid('The workflow has no steps. Give it at least one.');
  const ids = steps.map((step, index) => {
    const label = isName(step?.id) ? `The step "${step.id}"` : `The step at position ${index}`;
    checkOptions(label, step, FIELDS, CODE);
    checkRetry(label, step.retry, CODE, { fallbackAgent: rules.name });
    return step.id ?? `step${index}`;
  });
  const known = new Set<string>();
  for (const id of ids) {
    if (known.has(id)) throw invalid(`Two steps have the id "${id}". Give each step an id of its own.`);
    known.add(id);
  }

  const defined = steps.map((step, index) => {
    const id = ids[index] as string;
    const declared = (step.dependsOn ?? []).map((dependency) => resolveDependency(id, dependency, ids, known));
    const referenced = referencesIn(step.task);
    const unknown = referenced.find((other) => !known.has(other));
    if (unknown !== undefined) {
      throw invalid(
        `The task of the step "${id}" refers to {${unknown}.result}, but there is no such step.` +
          `${didYouMean(unknown, ids)} If that is meant as text, write {{${unknown}.result}}.`,
      );
    }
    const nearMiss = nearReferencesIn(step.task).find((reference) => known.has(reference.id));
    if (nearMiss) {
      throw invalid(
        `The task of the step "${id}" has ${nearMiss.text}, but only {${nearMiss.id}.result} is filled in. ` +
          'The whole output is in context.previousStepResults. If that is meant as text, double its braces.',
      );
    }
    return { ...withComplexityInContext(step), id, dependsOn: [...new Set([...declared, ...referenced])] };
  });
  inOrder(defined);
  return defined;
}

/** The context is where the agent finds it. */
export function withComplexityInContext<Step extends Pick<GraphStep, 'context' | 'complexity'>>(step: Step): Step {
  const { context, complexity } = step;
  return complexity ? { ...step, context: { ...context, complexity } } : step;
}

/** The steps, each after all that it depends on. */
export function inOrder(steps: readonly DefinedStep[]): DefinedStep[] {
  const nodes = new Map(
    steps.map((step) => [step.id, { step, unmet: step.dependsOn.length, dependents: [] as string[] }]),
  );
  for (const { id, dependsOn } of steps) for (const dependency of dependsOn) nodes.get(dependency)?.dependents.push(id);
  const ordered = steps.filter((step) => step.dependsOn.length === 0);
  for (const { id } of ordered) {
    for (const dependent of nodes.get(id)?.dependents ?? []) {
      const node = nodes.get(dependent);
      if (node && --node.unmet === 0) ordered.push(node.step);
    }
  }
  if (ordered.length === steps.length) return ordered;

  const isStuck = (id: string): boolean => nodes.get(id)?.unmet !== 0;
  const walked = new Set<string>();
  let id = steps.find((step) => isStuck(step.id))?.id as string;
  for (; !walked.has(id); id = nodes.get(id)?.step.dependsOn.find(isStuck) as string) walked.add(id);
  const cycle = [...[...walked].slice([...walked].indexOf(id)), id];
  const message = `The steps depend on each other in a cycle: ${cycle.join(' → ')}. Remove one of these dependencies.`;
  throw new JarvisError(CODE, message, { details: { cycle }, retryable: false });
}

function resolveDependency(id: string, dependency: string | number, ids: string[], known: Set<string>): string {
  const resolved = typeof dependency === 'number' ? ids[dependency] : dependency;
  if (resolved !== undefined && known.has(resolved)) return resolved;
  const others = ids.filter((other) => other !== id);
  throw invalid(
    typeof dependency === 'number'
      ? `The step "${id}" depends on position ${dependency}, but positions run from 0 to ${ids.length - 1}.`
      : `The step "${id}" depends on "${dependency}", but there is no such step.${didYouMean(dependency, others)}`,
  );
}

function invalid(message: string): JarvisError {
  return new JarvisError(CODE, message, { retryable: false });
}
