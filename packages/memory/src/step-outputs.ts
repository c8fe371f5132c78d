import type { AgentStore } from '@jarvis/core';
import { checkOptions, checkValue, journaled, rules, servicesBehind } from '@jarvis/core/internal';

/** Reads the outputs of a run's steps, whichever agent did them. It works on any store, not only Redis. */
export class RedisMemoryAccessor {
  readonly #store: AgentStore;
  readonly #workflowId: string;

  constructor(store: AgentStore, workflow: string | { workflowId: string }) {
    servicesBehind(store);
    const options = typeof workflow === 'string' ? { workflowId: workflow } : workflow;
    checkOptions('The workflow of a RedisMemoryAccessor', options, { workflowId: rules.required(rules.name) });
    this.#store = store;
    this.#workflowId = options.workflowId;
  }

  /** `null` unless the step has succeeded with an output. */
  async get<Output = unknown>(stepId: string): Promise<{ output: Output } | null> {
    checkValue('The id of a step', stepId, rules.name);
    return journaled({ name: 'memory.stepOutput', input: stepId }, async () => {
      const output = await this.#store.getStepOutput<Output>(this.#workflowId, stepId);
      return output === undefined ? null : { output };
    });
  }
}
