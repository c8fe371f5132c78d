import type { Agent, AskOptions, CallAgentOptions, StepResult, Task } from '@jarvis/core';
import { COMPLEXITIES, checkOptions, checkValue, copy, type JournalRecord, rules } from '@jarvis/core/internal';
import { BUDGET_FIELDS } from '../budgets/accounts.ts';
import { activeScope } from '../context/active-scope.ts';
import { awaitedLater } from '../context/awaited-later.ts';
import type { Engine } from '../engine/engine.ts';
import type { Scope } from '../engine/scope.ts';
import { withComplexityInContext } from '../graph/definition.ts';
import { runGraph } from '../graph/run-graph.ts';
import { checkRetry } from '../retries/backoff.ts';
import { type AgentCall, agentStep, checkTarget, replyOf, resultOf } from './agent-step.ts';

const ASK_FIELDS = {
  params: rules.object,
  context: rules.object,
  complexity: rules.oneOf(...COMPLEXITIES),
  timeoutMs: rules.timeout,
};

/** One task for one agent: a step of the calling run, or else a run of its own. */
export async function ask(engine: Engine, agent: Agent, prompt: string, options: AskOptions = {}): Promise<StepResult> {
  checkValue('The prompt of ask()', prompt, rules.text);
  checkOptions('The options of ask()', options, ASK_FIELDS);
  const scope = activeScope(engine);
  if (scope) {
    const record = await askInScope(
      scope,
      { name: agent.role, agent: agent.role, target: agent.agentId, ...options },
      prompt,
    );
    // A failure that is returned is as good as caught: the code may go another way because of it.
    if (record.kind !== 'done') scope.caught.errorOf(record);
    return resultOf(agent.role, record, scope.run.journal, scope.run.journal.loadedUpTo);
  }
  const steps = [{ id: 'ask', agent: agent.role, task: prompt, ...withComplexityInContext(options) }];
  const [result] = await runGraph(engine, undefined, steps, { title: agent.role }, { target: agent.agentId });
  return result as StepResult;
}

/** `ctx.callAgent()`. */
export function callAgent(scope: Scope, agent: string, prompt: string, options: CallAgentOptions): Promise<unknown> {
  const { agents } = scope.run.host;
  checkValue('The task of ctx.callAgent()', prompt, rules.text);
  checkOptions('The options of ctx.callAgent()', options, {
    ...ASK_FIELDS,
    ...BUDGET_FIELDS,
    name: rules.name,
    retry: rules.object,
  });
  checkRetry('The options of ctx.callAgent()', options.retry, undefined, { fallbackAgent: rules.name });
  checkValue('The agent of ctx.callAgent()', agent, rules.name);
  if (options.retry?.fallbackAgent && !scope.run.host.cluster)
    checkTarget(agents, 'The fallback agent of ctx.callAgent()', options.retry.fallbackAgent);
  const lasting = agents.lastingName(agent);
  const output = askInScope(scope, { name: lasting, ...options, agent: lasting, target: agent }, prompt).then(
    (record) => {
      if (record.kind === 'done') return replyOf(record).output;
      throw scope.caught.errorOf(record);
    },
  );
  return awaitedLater(output);
}

function askInScope(parent: Scope, call: Omit<AgentCall, 'task'> & AskOptions, prompt: string): Promise<JournalRecord> {
  const { name, agent, params = {}, context } = withComplexityInContext(call);
  // With no `undefined` in it, the usual task is copied as plain JSON.
  const given = copy(context ? { params, context } : { params }, `The params of the task for "${agent}"`);
  const task = ({ identity, stepId }: Scope): Task => {
    const own = copy(given);
    return {
      task: prompt,
      params: own.params,
      context: { previousStepResults: {}, ...own.context, workflowId: identity.runId, stepId: stepId ?? name },
    };
  };
  return agentStep(parent, { ...call, task }, { input: [agent, prompt, given] });
}
