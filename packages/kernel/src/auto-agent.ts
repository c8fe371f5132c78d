import {
  type AgentOptions,
  type AgentReply,
  type JarvisContext,
  JarvisError,
  type Task,
  type Tool,
} from '@jarvis/core';
import {
  CHECK,
  CLOSE,
  checkValue,
  currentScope,
  ListeningAgent,
  OPEN,
  rules,
  type Schema,
  servicesOf,
} from '@jarvis/core/internal';
import { type AiSdkModel, createLlmClient, type LlmClient } from '@jarvis/llm';
import { chooseRoutes, requireModel } from '@jarvis/llm/internal';
import { flushAthena } from '@jarvis/memory/internal';
import { requireBrowser } from './browser/browser.ts';
import { checkFields } from './check-fields.ts';
import { pursueGoal } from './goals/goal.ts';
import type { Lease } from './guards/lease.ts';
import { withPersona } from './persona.ts';
import { shareWorkshop, type WorkshopShare } from './program/workshop.ts';
import { type Candidate, candidateOf, type SubAgentSource } from './routing/candidates.ts';
import { type Solution, solveTask } from './solve-task.ts';
import { BUILT_IN } from './sub-agents/built-in.ts';
import type { Assignment } from './sub-agents/state.ts';

export interface AutoAgentOptions extends AgentOptions {
  systemPrompt?: string;
  model?: string | AiSdkModel;
  tools?: readonly Tool[];
  outputSchema?: Schema;
  subAgents?: readonly SubAgentSource[];
  defaultKernelRole?: string;
  goalOriented?: boolean;
  peerTools?: boolean;
  enableSearch?: boolean;
  lease?: Partial<Lease>;
  reuseCode?: boolean;
  reuseSideEffects?: boolean;
  recall?: boolean;
}

type Parts = WorkshopShare & { llm: LlmClient; candidates: ReadonlyMap<string, Candidate> };

/** An agent that does a task by having a language model call tools and write code, which runs in the sandbox. */
export class AutoAgent extends ListeningAgent {
  // Only declared: a field with a value would overwrite the constructor's options, and hide a subclass's getter.
  /** Who the agent is and what `result` should hold. It is part of every request to the model. */
  declare systemPrompt: string;
  /** A name, `provider:name`, or an AI SDK model. By default, the model of the sub-agent's tier. */
  declare model?: string | AiSdkModel;
  /** What `defineTool()` made, for the model to call. */
  declare tools?: readonly Tool[];
  /** What the output must fit. The model is asked to mend one that does not. */
  declare outputSchema?: Schema;
  /** Sub-agents of its own, beside the built-in ones. One with a built-in role takes that one's place. */
  declare subAgents?: readonly SubAgentSource[];
  /** The sub-agent that does its tasks. If neither this nor its persona names one, a model chooses for each task. */
  declare defaultKernelRole?: string;
  /** Whether a complex task is planned, and done in steps that are each judged. Default `false`. */
  declare goalOriented?: boolean;
  /** Whether the model may ask and notify the mesh's other agents. Default `true`. */
  declare peerTools?: boolean;
  /** `true` lets the coder and its code search the internet. Unset, only the researcher does; `false`, nobody. */
  declare enableSearch?: boolean;
  /** Replaces parts of the lease of each of its sub-agents. */
  declare lease?: Partial<Lease>;
  /** Whether a task that it has done before runs the proven function, with no model call. Default `true`. */
  declare reuseCode?: boolean;
  /** Whether that also holds for code that changes things outside, given the same inputs. Default `false`. */
  declare reuseSideEffects?: boolean;
  /** Whether it remembers its tasks, and is shown what bears on a new one. Default `true`. */
  declare recall?: boolean;

  #parts: Parts | undefined;

  constructor(options?: AutoAgentOptions) {
    super(options);
  }

  async executeTask(task: Task, ctx: JarvisContext | undefined = currentScope()?.agentContext): Promise<AgentReply> {
    const { settings } = servicesOf(this, 'executeTask()');
    if (!this.#parts) throw new JarvisError('MESH_NOT_STARTED', `${this.name} is not open. Await mesh.start() first.`);
    checkValue(`The task of ${this.name}`, task?.task, rules.name);
    const { llm, candidates, workshop } = this.#parts;
    const assignment: Assignment = {
      task,
      ctx,
      agent: this,
      outputSchema: this.outputSchema,
      settings,
      llm,
      ...withPersona(this, [...candidates.keys()]),
    };
    const solve = (one: Assignment): Promise<Solution> => solveTask(one, candidates, workshop);
    return this.goalOriented ? pursueGoal({ assignment, candidates, solve }) : (await solve(assignment)).accept();
  }

  override [CHECK](): void {
    super[CHECK]();
    checkFields(this);
  }

  override async [OPEN](): Promise<void> {
    await super[OPEN]();
    const services = servicesOf(this, 'a model');
    const { settings } = services;
    const { model, subAgents = [] } = this;
    if (typeof model !== 'object') requireModel(settings, `The agent ${this.name}`);
    // Throws if the model is that of a provider which is not configured.
    chooseRoutes(settings, { model });
    const share = shareWorkshop(services);
    const builtIn: SubAgentSource[] = Object.entries(BUILT_IN).flatMap(([role, create]) =>
      role === 'browser' && !settings.browserEnabled ? [] : () => create(share.workshop),
    );
    const all = [...builtIn, ...subAgents].map((source) => candidateOf(source, `a sub-agent of ${this.name}`));
    const candidates = new Map(all.map((candidate) => [candidate.role, candidate]));
    // So that a persona which names no sub-agent is reported at the start.
    withPersona(this, [...candidates.keys()]);
    this.#parts = { llm: createLlmClient({ ...settings, model }), candidates, ...share };
    requireBrowser(this.defaultKernelRole, candidates, `The "defaultKernelRole" of the agent ${this.name}`);
  }

  override async [CLOSE](): Promise<void> {
    const parts = this.#parts;
    this.#parts = undefined;
    await parts?.release();
    if (parts) await flushAthena(this.store);
    await super[CLOSE]();
  }
}
