import type { Tool } from '@jarvis/core';
import { checkOptions, checkValue, isTool, JarvisError, rules, schemaRule, toolNameRule } from '@jarvis/core/internal';
import type { ModelTier } from '@jarvis/llm';
import type { Lease } from '../guards/lease.ts';
import type { CallFromBlocks, Move } from '../replies/move.ts';
import { definedTool } from '../tools/defined-tool.ts';
import { FINAL, functionTool, type SubAgentToolOptions } from '../tools/function-tool.ts';
import type { KernelTool, Phase } from '../tools/kernel-tool.ts';
import type { SubAgentState } from './state.ts';

// Symbols, so that they neither clash with a subclass's members nor become public.
/** Set by the loop before `setupTools()`. Its presence is also the brand of a sub-agent. */
export const STATE: unique symbol = Symbol.for('jarvis.sub-agent.state');
/** The tools that `registerTool` was given. */
export const TOOLS: unique symbol = Symbol.for('jarvis.sub-agent.tools');
/** A built-in sub-agent's tools. Each gives way to a tool of the agent's that has its name. */
export const BUILT_IN_TOOLS: unique symbol = Symbol.for('jarvis.sub-agent.built-in-tools');
/** What the model is told to do after a reply that led nowhere. */
export const REMINDER: unique symbol = Symbol.for('jarvis.sub-agent.reminder');
/** The call that fenced code blocks in a reply stand for. */
export const CALL_FROM_BLOCKS: unique symbol = Symbol.for('jarvis.sub-agent.call-from-blocks');
/** Another reading of a reply, given the usual one and the reply's text. */
export const REREAD: unique symbol = Symbol.for('jarvis.sub-agent.reread');

/** What the model said when it declared the task done. */
export interface Completion {
  summary: string;
  /** `undefined` if it gave none. */
  result: unknown;
}

type Awaitable<T> = T | Promise<T>;

/**
 * A prompt and tools, which the kernel's loop puts to work. Each task gets a new instance. Finished tool calls and
 * gate hooks do not run again after a crash, so what a task has done is in `state.actions`, and not in fields.
 */
export abstract class BaseSubAgent {
  /** What `defaultKernelRole` and the router call it. */
  abstract role: string;
  /** The kind of task that it is for. The router chooses by this. */
  description = '';
  /** A step's `complexity` comes before it. */
  tier: ModelTier = 'standard';
  /** Replaces parts of the role's lease. */
  lease: Partial<Lease> = {};

  [STATE]: SubAgentState | undefined = undefined;
  [TOOLS]: Awaitable<KernelTool>[] = [];
  [BUILT_IN_TOOLS]: Awaitable<KernelTool>[] = [];
  [REMINDER] = 'Call a tool, or give your answer with DONE: and RESULT:.';
  [CALL_FROM_BLOCKS]: CallFromBlocks | undefined = undefined;
  [REREAD] = (move: Move, _text: string): Move => move;

  constructor(...given: never[]) {
    if (given.length === 0) return;
    const message = `${new.target.name} passes arguments to super(), which takes none. Set fields in the class instead, as in role = 'database'.`;
    throw new JarvisError('INVALID_AGENT', message, { retryable: false });
  }

  /** Available from `setupTools()` on. */
  get state(): SubAgentState {
    if (this[STATE]) return this[STATE];
    const message = `${this.constructor.name} has no task yet. Code that needs one belongs in setupTools() or a hook.`;
    throw new JarvisError('INVALID_AGENT', message, { retryable: false });
  }

  /** How it works. The agent's prompt is put before it, and the tools and the reply format after it. */
  abstract getSystemPrompt(): string;

  /** Calls `registerTool`. The subclass's fields are set by then. */
  setupTools(): Awaitable<void> {}

  /** Offers the model what `defineTool()` made, or a function. Each call is a journaled step. */
  registerTool(tool: Tool): void;
  registerTool<Input = Record<string, unknown>>(
    name: string,
    run: (input: Input) => unknown,
    description: string,
    options?: SubAgentToolOptions<Input> | Phase,
  ): void;
  registerTool(
    name: string | Tool,
    run?: (input: unknown) => unknown,
    description = '',
    given: SubAgentToolOptions<unknown> | Phase = {},
  ): void {
    if (isTool(name)) {
      this[TOOLS].push(definedTool(name, this.state));
      return;
    }
    checkValue('The name given to registerTool()', name, toolNameRule);
    checkValue(`The function of the tool "${name}"`, run, rules.callback);
    checkValue(`The description of the tool "${name}"`, description, rules.name);
    const options = typeof given === 'string' ? { phase: given } : given;
    checkOptions(`The tool "${name}"`, options, { input: schemaRule, phase: rules.oneOf('thinking', 'action') });
    this[TOOLS].push(functionTool(name, (input) => run?.call(this, input), description, options));
  }

  /** A registered function that returns this ends the task with `output`, if that fits the agent's `outputSchema`. */
  finish(output: unknown): object {
    return { [FINAL]: output };
  }

  /** Before the first turn, also on a replay: the place to open connections. */
  preRunHook(_state: SubAgentState): Awaitable<void> {}

  /** Text for the model to read after the task and its inputs. It is journaled, so it may come from anywhere. */
  getContext?(state: SubAgentState): Awaitable<string | undefined>;

  /** Before each tool call. If it returns anything, that is the result, and the tool does not run. */
  preExecuteHook?(toolName: string, params: Record<string, unknown>, state: SubAgentState): unknown;

  /** When the model says that it is done. `true` lets it finish; a text is the reason why not, which it is told. */
  canComplete(_state: SubAgentState, _completion: Completion): Awaitable<boolean | string | [boolean, string]> {
    return true;
  }

  /** Once the task has its output, before `getMetadata`. It is not journaled: use `state.ctx.step` for what must happen once. */
  onSuccess(_output: unknown, _state: SubAgentState): Awaitable<void> {}

  /** Fields for the `metadata` of the step's result, however the loop ended. */
  getMetadata(_state: SubAgentState): Record<string, unknown> {
    return {};
  }

  /** After the loop, also if it or `preRunHook` threw. */
  postRunHook(_state: SubAgentState): Awaitable<void> {}
}
