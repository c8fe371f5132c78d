import { type AgentOptions, type AgentReply, type JarvisContext, JarvisError, type Task } from '@jarvis/core';
import {
  CHECK,
  CLOSE,
  checkValue,
  isName,
  ListeningAgent,
  missingField,
  OPEN,
  rules,
  servicesOf,
} from '@jarvis/core/internal';
import { type AiSdkModel, createLlmClient, type LlmClient } from '@jarvis/llm';
import { chooseRoutes, modelRule, requireModel } from '@jarvis/llm/internal';
import { coder } from './coder/coder.ts';
import { type SandboxShare, shareSandbox } from './coder/shared-sandbox.ts';
import { runLoop } from './loop/run-loop.ts';

export interface AutoAgentOptions extends AgentOptions {
  systemPrompt?: string;
  model?: string | AiSdkModel;
  defaultKernelRole?: string;
}

// An agent that set one of these and was run without it would seem to work, and give wrong answers.
const RESERVED_FIELDS = ['tools', 'outputSchema', 'goalOriented'];

/** An agent that does a task by having a language model write code, which runs in the sandbox. */
export class AutoAgent extends ListeningAgent {
  // Only declared: a field with a value would overwrite the constructor's options, and hide a subclass's getter.
  /** Who the agent is and what `result` should hold. It is part of every request to the model. */
  declare systemPrompt: string;
  /** A name, `provider:name`, or an AI SDK model. By default, the model of the `coding` tier. */
  declare model?: string | AiSdkModel;
  /** The sub-agent that does this agent's tasks. There is one: `coder`. */
  declare defaultKernelRole?: string;

  #parts: (SandboxShare & { llm: LlmClient }) | undefined;

  constructor(options?: AutoAgentOptions) {
    super(options);
  }

  async executeTask(task: Task, _ctx?: JarvisContext): Promise<AgentReply> {
    const { settings } = servicesOf(this, 'executeTask()');
    if (!this.#parts) throw new JarvisError('MESH_NOT_STARTED', `${this.name} is not open. Await mesh.start() first.`);
    checkValue(`The task of ${this.name}`, task?.task, rules.name);
    const { llm, sandbox } = this.#parts;
    const subAgent = coder(task, sandbox, settings);
    return runLoop({ task, systemPrompt: this.systemPrompt, subAgent, llm, settings });
  }

  override [CHECK](): void {
    super[CHECK]();
    if (!isName(this.systemPrompt)) {
      throw missingField(this, 'systemPrompt', "systemPrompt = 'You analyse orders. Put the answer in `result`.'");
    }
    for (const [field, rule] of Object.entries({ model: modelRule, defaultKernelRole: rules.oneOf('coder') })) {
      const value: unknown = Reflect.get(this, field);
      if (value !== undefined) checkValue(`The "${field}" of the agent ${this.name}`, value, rule, 'INVALID_AGENT');
    }
    const reserved = RESERVED_FIELDS.find((field) => Reflect.get(this, field));
    if (reserved) {
      const message = `The agent ${this.name} sets "${reserved}", which AutoAgent does not support. Remove or rename it.`;
      throw new JarvisError('INVALID_AGENT', message, { retryable: false });
    }
  }

  override async [OPEN](): Promise<void> {
    await super[OPEN]();
    const { settings, mesh } = servicesOf(this, 'a model');
    const { model } = this;
    if (typeof model !== 'object') requireModel(settings, `The agent ${this.name}`);
    // Throws if the model is that of a provider which is not configured.
    chooseRoutes(settings, { model });
    this.#parts = { llm: createLlmClient({ ...settings, model }), ...shareSandbox(mesh, settings) };
  }

  override async [CLOSE](): Promise<void> {
    const parts = this.#parts;
    this.#parts = undefined;
    await parts?.release();
    await super[CLOSE]();
  }
}
