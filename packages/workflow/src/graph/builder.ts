import { randomUUID } from 'node:crypto';
import type { StepResult } from '@jarvis/core';
import { checkOptions, checkValue, didYouMean, JarvisError, rules } from '@jarvis/core/internal';
import { defineSteps, type GraphStep, type GraphStepOptions } from './definition.ts';
import { GRAPH_FIELDS, type GraphOptions } from './run-graph.ts';

/** What executes a built workflow: a `Mesh`. */
export interface GraphRunner {
  workflow(id: string, steps: readonly GraphStep[], options?: GraphOptions): Promise<StepResult[]>;
}

export interface ExecuteOptions extends Omit<GraphOptions, 'title'> {
  /** The run's id, in place of the workflow's own. */
  id?: string;
  /** For steps with no `timeoutMs` of their own. */
  timeoutPerStepMs?: number;
}

/** Puts a graph together step by step. The compiler knows the ids so far, and checks `dependsOn` against them. */
export class WorkflowBuilder<Id extends string = never> {
  readonly #steps = new Map<string, GraphStep>();

  step<const NewId extends string>(
    id: NewId,
    agent: string,
    task: string,
    options: GraphStepOptions<NoInfer<Id>> = {},
  ): WorkflowBuilder<Id | NewId> {
    if (this.#steps.has(id)) {
      throw new JarvisError('INVALID_WORKFLOW', `Two steps have the id "${id}". Give each step an id of its own.`);
    }
    checkValue(
      `The last argument of step("${id}"), as in { dependsOn: [...] },`,
      options,
      rules.object,
      'INVALID_WORKFLOW',
    );
    const [unknown] = Array.isArray(options.dependsOn)
      ? options.dependsOn.filter((other) => !this.#steps.has(other))
      : [];
    if (unknown !== undefined) {
      const hint = didYouMean(String(unknown), this.#steps.keys());
      const message = `The step "${id}" depends on "${unknown}", which is not declared before it.${hint}`;
      throw new JarvisError('INVALID_WORKFLOW', message);
    }
    this.#steps.set(id, { ...options, id, agent, task });
    return this as WorkflowBuilder<Id | NewId>;
  }

  build(options: { id?: string; title?: string; team?: string } = {}): BuiltWorkflow<Id> {
    checkOptions('The options of build()', options, { id: rules.name, title: rules.name, team: rules.name });
    const { id = `wf-${randomUUID()}`, title = 'graph', team } = options;
    return new BuiltWorkflow(id, title, team, defineSteps([...this.#steps.values()]));
  }
}

export class BuiltWorkflow<Id extends string = string> {
  /** Executing the workflow again under this id returns what is recorded, and runs the rest. */
  readonly workflowId: string;
  readonly title: string;
  readonly team: string | undefined;
  readonly steps: readonly GraphStep[];

  constructor(workflowId: string, title: string, team: string | undefined, steps: readonly GraphStep[]) {
    this.workflowId = workflowId;
    this.title = title;
    this.team = team;
    this.steps = steps;
  }

  /** The results of the steps that ran. Blocked steps are left out. */
  async execute(mesh: GraphRunner, options: ExecuteOptions = {}): Promise<(StepResult & { stepId: Id })[]> {
    checkOptions('The options of execute()', options, {
      ...GRAPH_FIELDS,
      id: rules.name,
      timeoutPerStepMs: rules.timeout,
    });
    const { id = this.workflowId, timeoutPerStepMs, ...limits } = options;
    const steps = this.steps.map((step) => ({ ...step, timeoutMs: step.timeoutMs ?? timeoutPerStepMs }));
    const results = await mesh.workflow(id, steps, { title: this.title, ...limits });
    return results.filter((result): result is StepResult & { stepId: Id } => result.status !== 'blocked');
  }
}
