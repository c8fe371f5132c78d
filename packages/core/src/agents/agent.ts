import { randomUUID } from 'node:crypto';
import { checkValue, rules } from '../errors/check-arguments.ts';
import { JarvisError } from '../errors/jarvis-error.ts';
import type { Hitl } from '../hitl/hitl.ts';
import type { EngagementDecision, HumanRetryPolicy } from '../hitl/question.ts';
import type { HumanRequest } from '../hitl/request.ts';
import type { JarvisContext } from '../journal/context.ts';
import type { PeerClient } from '../peers/peer-client.ts';
import type { BlobStorage } from '../storage/blob-storage.ts';
import type { Logger } from '../telemetry/logger.ts';
import { checkIdentity } from './identity.ts';
import type { AgentMesh, AgentServices, AgentStore, AskOptions, Mailbox } from './services.ts';
import { type JoinOptions, standalone } from './standalone.ts';
import type { StepResult, Task } from './task.ts';

// The runtime's own hooks are symbols, so that they neither clash with a subclass's members nor depend on `super`.
/** Holds the services while the agent is in a started mesh. Its presence is also the brand of an agent. */
export const SERVICES: unique symbol = Symbol.for('jarvis.agent.services');
/** Holds the logger, which outlives the other services: a late line must not end the process. */
export const LOGGER: unique symbol = Symbol.for('jarvis.agent.logger');
/** Called by `mesh.add()`. Throws if the agent is not well defined. */
export const CHECK: unique symbol = Symbol.for('jarvis.agent.check');
/** Called before `setup()`. */
export const OPEN: unique symbol = Symbol.for('jarvis.agent.open');
/** Called after `teardown()`. */
export const CLOSE: unique symbol = Symbol.for('jarvis.agent.close');

export interface AgentOptions {
  agentId?: string;
  role?: string;
  capabilities?: readonly string[];
  name?: string;
  description?: string;
}

/** An identity and a way to do tasks. Most agents extend `CustomAgent` or `AutoAgent`. */
export abstract class Agent {
  /** What steps and peers call this agent. Several agents may share a role. */
  role = '';
  capabilities: readonly string[] = [];
  /** For display. The class's name unless set. */
  name: string = this.constructor.name;
  /** One sentence, shown to peers that choose whom to ask. */
  description = '';
  /** Unique in the mesh. `mesh.add()` makes one from the role if none is set. */
  agentId = '';
  /** Set when the mesh stops, once steps in flight have ended. A `run()` loop should end then. */
  shutdownRequested = false;
  /** For each of its questions, under the question's own `retryPolicy`. */
  defaultHumanRetryPolicy?: HumanRetryPolicy;

  [SERVICES]: AgentServices | undefined = undefined;
  [LOGGER]: Logger | undefined = undefined;

  constructor(options: AgentOptions = {}) {
    checkValue(`The argument of new ${this.name}(), as in { agentId: 'a-1' },`, options, rules.object, 'INVALID_AGENT');
    Object.assign(this, options);
  }

  get logger(): Logger {
    return this[LOGGER] ?? servicesOf(this, 'logger').logger;
  }

  /** Fires when `shutdownRequested` is set. Hand it to what a `run()` loop waits for. */
  get shutdownSignal(): AbortSignal {
    return servicesOf(this, 'shutdownSignal').shutdownSignal;
  }

  get store(): AgentStore {
    return servicesOf(this, 'store').store;
  }

  get blobStorage(): BlobStorage {
    return servicesOf(this, 'blobStorage').blobStorage;
  }

  get mailbox(): Mailbox {
    return servicesOf(this, 'mailbox').mailbox;
  }

  get peers(): PeerClient {
    return servicesOf(this, 'peers').peers;
  }

  get hitl(): Hitl {
    return servicesOf(this, 'hitl').hitl;
  }

  get mesh(): AgentMesh {
    return servicesOf(this, 'mesh').mesh;
  }

  /** The role's persona as text for a system prompt, or `''` if it has none. Read it at each use: it follows the file. */
  get profileBlock(): string {
    return servicesOf(this, 'profileBlock').persona?.()?.block ?? '';
  }

  /** Does one step of a workflow. Return an `AgentReply` or just the output; throwing fails the step. */
  abstract executeTask(task: Task, ctx: JarvisContext): unknown;

  /** Called once when the mesh starts, after the services are in place. */
  setup(): void | Promise<void> {}

  /** Called once when the mesh stops, after steps in flight have ended. */
  teardown(): void | Promise<void> {}

  /** A loop that runs beside the agent's tasks from the start of the mesh, until `shutdownRequested`. */
  async run(): Promise<void> {}

  /** Called for each notification of one of its requests to a person: the first, and each reminder. */
  onInputRequested?(request: HumanRequest): unknown;
  onInputReceived?(request: HumanRequest): unknown;
  onSuspensionExpired?(request: HumanRequest): unknown;
  onEngagementDecision?(decision: EngagementDecision): unknown;

  /** Does one task now, as a recorded step. */
  ask(prompt: string, options?: AskOptions): Promise<StepResult> {
    return servicesOf(this, 'ask()').ask(prompt, options);
  }

  /** Starts a mesh with this agent alone in it, as a node among those that the options or the environment name. */
  async joinMesh(options: JoinOptions = {}): Promise<void> {
    return standalone('joinMesh()').join(this, options);
  }

  /** Lets steps in flight finish, tears the agent down and tells the other nodes. */
  async leaveMesh(): Promise<void> {
    return standalone('leaveMesh()').leave(this);
  }

  /** Joins if need be, serves until SIGINT, SIGTERM, `requestShutdown()` or `leaveMesh()`, and leaves. */
  async serveForever(): Promise<void> {
    return standalone('serveForever()').serve(this, { endsWithLoop: false });
  }

  /** As `serveForever()`, but it also ends when `run()` returns. */
  async runStandalone(): Promise<void> {
    return standalone('runStandalone()').serve(this, { endsWithLoop: true });
  }

  canHandle({ agent, capability }: { agent?: string; capability?: string }): boolean {
    const wanted = agent ?? capability ?? '';
    return wanted === this.role || wanted === this.agentId || this.capabilities.includes(wanted);
  }

  requestShutdown(): void {
    this.shutdownRequested = true;
    this[SERVICES]?.shutDown();
  }

  [CHECK](): void {
    checkIdentity(this);
    this.agentId ||= `${this.role}-${randomUUID().slice(0, 8)}`;
  }

  async [OPEN](): Promise<void> {}

  async [CLOSE](): Promise<void> {}
}

export type AgentClass<A extends Agent = Agent> = new () => A;

export function isAgent(value: unknown): value is Agent {
  return typeof value === 'object' && value !== null && SERVICES in value;
}

export function isAgentClass(value: unknown): value is AgentClass {
  return typeof value === 'function' && value.prototype !== undefined && CHECK in value.prototype;
}

export function servicesOf(agent: Agent, wanted: string): AgentServices {
  const services = agent[SERVICES];
  if (services) return services;
  if (agent[LOGGER]) {
    const message = `${agent.name || agent.role} cannot use ${wanted}, since its mesh has stopped. End its timers and loops in teardown().`;
    throw new JarvisError('MESH_STOPPED', message);
  }
  throw new JarvisError(
    'MESH_NOT_STARTED',
    `${agent.name || agent.role} cannot use ${wanted} yet. Add the agent to a mesh and call mesh.start(); ` +
      'code in a constructor or a field belongs in setup().',
  );
}
