import type { Agent, AskOptions, StepResult } from '@jarvis/core';
import { decode, type StoredRun } from '@jarvis/core/internal';
import { replyOf } from './agents/agent-step.ts';
import { ask } from './agents/ask.ts';
import { Engine } from './engine/engine.ts';
import type { EngineParts, Programs } from './engine/host.ts';
import type { Scope } from './engine/scope.ts';
import type { DefinedStep, GraphStep } from './graph/definition.ts';
import { executeGraph } from './graph/graph.ts';
import { agentOffer, type GraphOptions, runGraph } from './graph/run-graph.ts';
import { escapeName } from './journal/keys.ts';
import { Runs } from './runs/runs.ts';

/** This package as a mesh uses it: the engine, with the kinds of workflow that run on it. */
export class Workflows implements Programs {
  readonly engine: Engine;
  readonly runs: Runs;

  constructor(parts: EngineParts) {
    this.engine = new Engine(parts, this);
    this.runs = new Runs(this.engine);
  }

  graph(id: string | undefined, steps: readonly GraphStep[], options?: GraphOptions): Promise<StepResult[]> {
    return runGraph(this.engine, id, steps, options);
  }

  ask(agent: Agent, prompt: string, options?: AskOptions): Promise<StepResult> {
    return ask(this.engine, agent, prompt, options);
  }

  /** The output of a graph's step, if it has succeeded. */
  async stepOutput<Output>(runId: string, stepId: string): Promise<Output | undefined> {
    const key = escapeName(stepId);
    const record = (await this.engine.store.readJournal(runId)).findLast((each) => each.key === key);
    return record?.kind === 'done'
      ? ((record.agent ? replyOf(record).output : decode(record.value)) as Output)
      : undefined;
  }

  offers(): readonly string[] {
    return this.engine.agents.targets().map(agentOffer);
  }

  execute(root: Scope, run: StoredRun): Promise<unknown> {
    return executeGraph(root, decode<DefinedStep[]>(run.input));
  }
}
