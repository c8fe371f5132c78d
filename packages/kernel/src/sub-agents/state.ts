import type { JarvisContext, Schema, Settings, Task } from '@jarvis/core';
import { JarvisError } from '@jarvis/core/internal';
import type { LlmClient } from '@jarvis/llm';
import type { AutoAgent } from '../auto-agent.ts';
import type { Rejection } from '../guards/rejections.ts';
import type { Recall } from '../recall/recall.ts';
import type { Action } from '../tools/kernel-tool.ts';

/** A symbol, so that it does not become public. */
export const REJECTIONS: unique symbol = Symbol.for('jarvis.sub-agent.rejections');

/** One task, as an agent hands it to the kernel. */
export interface Assignment {
  task: Task;
  /** Missing only if `executeTask` was called outside any step. */
  ctx: JarvisContext | undefined;
  agent: AutoAgent;
  /** Who the agent is: its persona and its system prompt. Every request starts with it, the router's too. */
  agentPrompt: string;
  /** The agent's, or else its persona's. */
  defaultKernelRole?: string;
  /** The agent's, unless the task is only a step on the way to its answer. */
  outputSchema: Schema | undefined;
  settings: Settings;
  llm: LlmClient;
  /** For the model to read after the task. It must be the same on a replay. */
  note?: string;
  /** Missing if the agent does not recall. */
  memory?: Recall;
  /** What a person turned down before the sub-agent began. */
  rejections?: readonly Rejection[];
}

/** What a sub-agent knows of its task. A replay rebuilds it, which is not so of what tools put in the sub-agent's fields. */
export interface SubAgentState {
  readonly task: Task;
  readonly ctx: JarvisContext;
  readonly agent: AutoAgent;
  /** What this task's output must fit: the agent's, except in the earlier steps of a goal. */
  readonly outputSchema: Schema | undefined;
  readonly settings: Settings;
  /** The agent's client. Its calls are journaled. */
  readonly llm: LlmClient;
  /** The tool calls so far, oldest first. */
  readonly actions: readonly Action[];
  /** What a person has turned down in this task. */
  readonly [REJECTIONS]: readonly Rejection[];
}

export function stateOf(assignment: Assignment, actions: readonly Action[]): SubAgentState {
  const { task, agent, outputSchema, settings, llm, rejections = [] } = assignment;
  return {
    task,
    agent,
    outputSchema,
    settings,
    llm,
    actions,
    get [REJECTIONS](): Rejection[] {
      return [...rejections, ...actions.flatMap(({ result }) => result.rejections ?? [])];
    },
    get ctx(): JarvisContext {
      return contextOf(assignment);
    },
  };
}

export function contextOf({ ctx, agent }: Assignment): JarvisContext {
  if (ctx) return ctx;
  const message = `${agent.name} needs a step to use its tools in. Call ask() or mesh.workflow(), not executeTask().`;
  throw new JarvisError('INVALID_ARGUMENT', message, { retryable: false });
}
