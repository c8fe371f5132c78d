import type { CallAgentOptions, JarvisContext, Tool } from '@jarvis/core';
import { JarvisError } from '@jarvis/core/internal';
import { awaitedLater } from '../context/awaited-later.ts';
import { CODE, type CodeWorkflow, defineCode, type WorkflowOptions } from './definition.ts';

type Method = (...args: never[]) => unknown;
type Call = readonly [name: string, method: Method, ...args: unknown[]];

const definitions = new WeakMap<object, CodeWorkflow>();

/** A workflow as a class. Each execution of a run gets a new instance, so keep what matters in steps' results. */
export abstract class Workflow<Input = unknown, Output = unknown> {
  /** Stored with each run. A class's own name would change when the code is minified. */
  abstract readonly name: string;
  readonly options: WorkflowOptions<Input, Output> = {};
  #ctx: JarvisContext | undefined;

  static get [CODE](): CodeWorkflow | undefined {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the user's subclass
    const Subclass = this as unknown as new () => Workflow<unknown>;
    if (Object.is(Subclass, Workflow) || !Subclass.prototype.run) return undefined;
    if (!definitions.has(Subclass)) {
      const { name, options } = new Subclass();
      const run = (ctx: JarvisContext, input: unknown): unknown => {
        const instance = new Subclass();
        instance.#ctx = ctx;
        return instance.run(input);
      };
      definitions.set(Subclass, defineCode(name, run, options));
    }
    return definitions.get(Subclass);
  }

  abstract run(input: Input): Output | Promise<Output>;

  /** For waits, children and all else that has no shorthand here. */
  protected get ctx(): JarvisContext {
    if (this.#ctx) return this.#ctx;
    const message = `The workflow "${this.name}" is not running. Register its class, and start it with mesh.runs.start().`;
    throw new JarvisError('INVALID_WORKFLOW', message);
  }

  /** Calls a method of this workflow as a step. */
  protected step<Args extends unknown[], Result>(
    name: string,
    method: (...args: Args) => Result | Promise<Result>,
    ...args: Args
  ): Promise<Result> {
    return this.ctx.step(name, () => method.apply(this, args));
  }

  /** Runs `[name, method, ...args]` entries as steps, side by side. */
  protected parallel<const Calls extends readonly Call[]>(
    calls: Calls & { [Index in keyof Calls]: readonly [string, Method, ...Parameters<Calls[Index][1]>] },
  ): Promise<{ -readonly [Index in keyof Calls]: Awaited<ReturnType<Calls[Index][1]>> }> {
    const steps = (calls as readonly Call[]).map(([name, method, ...args]) =>
      this.step(name, method, ...(args as never[])),
    );
    return awaitedLater(Promise.all(steps)) as never;
  }

  protected callAgent<Result = unknown>(agent: string, task: string, options?: CallAgentOptions): Promise<Result> {
    return this.ctx.callAgent(agent, task, options);
  }

  protected callTool<In, Out, Given>(tool: Tool<In, Out, Given>, input: NoInfer<Given>): Promise<Out>;
  protected callTool<Out = unknown>(name: string, input?: unknown): Promise<Out>;
  protected callTool(tool: Tool | string, input: unknown): Promise<unknown> {
    return this.ctx.callTool(tool as string, input);
  }
}
