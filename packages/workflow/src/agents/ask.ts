import type { Agent, AskOptions, StepResult, Task } from '@jarvis/core';
import { checkOptions, checkValue, copy, rules } from '@jarvis/core/internal';
import { activeScope } from '../context/active-scope.ts';
import type { Engine } from '../engine/engine.ts';
import type { Scope } from '../engine/scope.ts';
import { runGraph } from '../graph/run-graph.ts';
import { type AgentCall, agentStep, resultOf } from './agent-step.ts';

export const ASK_FIELDS = { params: rules.object, context: rules.object, timeoutMs: rules.timeout };

/** One task for one agent: a step of the calling run, or else a run of its own. */
export async function ask(engine: Engine, agent: Agent, prompt: string, options: AskOptions = {}): Promise<StepResult> {
  checkValue('The prompt of ask()', prompt, rules.text);
  checkOptions('The options of ask()', options, ASK_FIELDS);
  const scope = activeScope(engine);
  if (scope)
    return askInScope(scope, { name: agent.role, agent: agent.role, target: agent.agentId, ...options }, prompt);
  const steps = [{ id: 'ask', agent: agent.role, task: prompt, ...options }];
  const [result] = await runGraph(engine, undefined, steps, { title: agent.role }, { target: agent.agentId });
  return result as StepResult;
}

export async function askInScope(
  parent: Scope,
  call: Omit<AgentCall, 'task'> & AskOptions,
  prompt: string,
): Promise<StepResult> {
  const { name, agent, params = {}, context } = call;
  const given = copy({ params, context }, `The params of the task for "${agent}"`);
  const task = ({ runId, stepId }: Scope): Task => {
    const own = copy(given);
    return {
      task: prompt,
      params: own.params,
      context: { previousStepResults: {}, ...own.context, workflowId: runId, stepId: stepId ?? name },
    };
  };
  const { journal } = parent.run;
  const record = await agentStep(parent, { ...call, task }, { input: [agent, prompt, given] });
  return resultOf(name, record, journal, journal.loadedUpTo);
}
