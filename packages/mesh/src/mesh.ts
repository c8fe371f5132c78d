import type {
  Agent,
  AgentClass,
  BlobStorage,
  Clock,
  Hitl,
  Logger,
  Settings,
  StepResult,
  Tool,
  WorkflowRef,
} from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  currentScope,
  deferred,
  describeValue,
  inScope,
  isAgent,
  isAgentClass,
  JarvisError,
  type Rule,
  resolveSettings,
  rules,
  systemClock,
} from '@jarvis/core/internal';
import { createLogger } from '@jarvis/telemetry/internal';
import type { Firing, GraphOptions, GraphStep, Hooks, Runs } from '@jarvis/workflow';
import { Registry } from '@jarvis/workflow/internal';
import { pendingHook, stillStarting } from './agents/hooks.ts';
import { Roster } from './agents/roster.ts';
import { type Diagnostics, diagnose } from './diagnostics.ts';
import { Runtime, type RuntimeParts, STORE_ONLY, WRAP_STORE } from './runtime.ts';
import { ENVIRONMENT } from './setup/environment.ts';
import { onShutdownSignal } from './setup/signals.ts';

/** Any setting. What is left out comes from the environment, then from `.env`, then from the default. */
export interface MeshOptions extends Partial<Settings> {
  /** The source of time. Tests pass a `TestClock`. */
  clock?: Clock;
  /** Told of every request to a person, and of budget alerts. */
  hooks?: Hooks;
}

declare module '@jarvis/core' {
  interface AgentMesh
    extends Pick<Mesh, 'workflow' | 'runs' | 'emit' | 'agents' | 'getAgent' | 'getDiagnostics' | 'stop'> {}
  interface JoinOptions extends MeshOptions {}
}

const CLOCK: Rule = {
  expected: 'a clock, with now() and after()',
  accepts: (clock) => [(clock as Clock | null)?.now, (clock as Clock | null)?.after].every(rules.callback.accepts),
};
const HOOKS: Record<keyof Hooks, Rule> = {
  onInputRequested: rules.callback,
  onInputReceived: rules.callback,
  onSuspensionExpired: rules.callback,
  onEngagementDecision: rules.callback,
  onBudgetAlert: rules.callback,
};
const LONGEST_INTERVAL_MS = 2 ** 31 - 1;

/** Holds agents and workflows, gives them storage and each other, and runs them. */
export class Mesh {
  readonly #parts: RuntimeParts;
  #runtime: Runtime | undefined;
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;
  #stopped = deferred();

  constructor(options: MeshOptions = {}) {
    checkValue('The options of a mesh', options, rules.object);
    const { clock = systemClock, hooks = {}, ...given } = options;
    checkValue('The option "clock"', clock, CLOCK);
    checkOptions('The option "hooks"', hooks, HOOKS);
    const settings = resolveSettings(given, Reflect.get(options, ENVIRONMENT));
    const logger: Logger = createLogger(settings.logLevel);
    this.#parts = {
      mesh: this,
      roster: new Roster(),
      registry: new Registry(),
      hooks,
      settings,
      clock,
      logger,
      wrapStore: Reflect.get(options, WRAP_STORE),
      isStoreOnly: Reflect.has(options, STORE_ONLY),
    };
  }

  get started(): boolean {
    return this.#runtime?.isReady ?? false;
  }

  get agents(): readonly Agent[] {
    return this.#parts.roster.agents;
  }

  get runs(): Runs {
    return this.#open('mesh.runs').workflows.runs;
  }

  get hitl(): Hitl {
    return this.#open('mesh.hitl').workflows.hitlFor(undefined);
  }

  get blobStorage(): BlobStorage {
    return this.#open('mesh.blobStorage').blobStorage;
  }

  /** Takes a class or an instance, and gives the instance. `fields` are set on it, over those of its class. */
  add<A extends Agent>(agent: A | AgentClass<A>, fields: Partial<A> = {}): A {
    this.#refuseIfStarted('mesh.add()');
    const instance = isAgentClass(agent) ? new agent() : agent;
    if (!isAgent(instance)) {
      const message = `mesh.add() needs a subclass of CustomAgent or AutoAgent, or an instance of one, but got ${describeValue(agent)}.`;
      throw new JarvisError('INVALID_AGENT', message);
    }
    checkValue('The second argument of mesh.add()', fields, rules.object);
    this.#parts.roster.add(Object.assign(instance, fields));
    return instance as A;
  }

  /** Takes workflows, workflow classes and tools. Their runs can then be started here, and resume here after a restart. */
  register(...definitions: (WorkflowRef | Omit<Tool<never>, 'input'>)[]): this {
    this.#refuseIfStarted('mesh.register()');
    for (const definition of definitions) this.#parts.registry.register(definition);
    return this;
  }

  /** The first agent with this id, role or capability. */
  getAgent<A extends Agent = Agent>(target: string): A | undefined {
    return this.#parts.roster.matching(target)[0] as A | undefined;
  }

  /** Opens the store, sets the agents up, and goes on with unfinished runs. */
  async start(): Promise<void> {
    if (this.#stopping) await this.#stopping;
    this.#refuseIfStarted('mesh.start()');
    this.#starting = this.#start();
    return this.#starting;
  }

  /**
   * Lets steps in flight finish, tears the agents down and closes the store. Unfinished runs go on at the next start.
   * Code that the mesh itself waits for (a step, a handler, a hook) only sets this going.
   */
  stop(): Promise<void> {
    this.#stopping ??= this.#stop().finally(() => {
      this.#stopping = undefined;
    });
    if (!pendingHook(this) && currentScope()?.settings !== this.#parts.settings) return this.#stopping;
    this.#stopping.catch((err: unknown) => this.#parts.logger.error({ err }, 'The mesh did not stop cleanly'));
    return Promise.resolve();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  /** Starts the mesh if need be, and serves until SIGINT, SIGTERM or `stop()`. Settles once the mesh has stopped. */
  async runForever(): Promise<void> {
    const stopped = this.#stopped.promise;
    const keepAlive = setInterval(() => {}, LONGEST_INTERVAL_MS);
    const stopListening = onShutdownSignal((signal) => {
      this.#parts.logger.info(`${signal}: finishing the steps in flight. Send it again to exit at once.`);
      this.stop().catch(() => {});
    });
    try {
      await (this.#starting ?? this.start());
      await stopped;
    } finally {
      clearInterval(keepAlive);
      stopListening();
    }
  }

  /** The same as `runForever()`. */
  serveForever(): Promise<void> {
    return this.runForever();
  }

  /** Runs a graph, and gives one result for each step in the order declared. The same id again goes on with that run. */
  workflow(steps: readonly GraphStep[], options?: GraphOptions): Promise<StepResult[]>;
  workflow(id: string | undefined, steps: readonly GraphStep[], options?: GraphOptions): Promise<StepResult[]>;
  async workflow(...given: unknown[]): Promise<StepResult[]> {
    const [id, steps, options] = Array.isArray(given[0]) ? [undefined, ...given] : given;
    const runtime = this.#open('mesh.workflow()');
    if (!runtime.isReady) throw stillStarting('mesh.workflow()');
    return runtime.workflows.graph(id as string | undefined, steps as GraphStep[], options as GraphOptions | undefined);
  }

  /** Fires the triggers for an event. With an `id`, the same event again starts nothing. */
  async emit(event: string, payload?: unknown, options?: { id?: string }): Promise<Firing[]> {
    return this.#open('mesh.emit()').workflows.triggers.emit(event, payload, options);
  }

  getDiagnostics(): Diagnostics {
    return diagnose(this.#parts.settings, this.#parts.roster, this.#runtime);
  }

  async #start(): Promise<void> {
    try {
      this.#runtime = await Runtime.open(this.#parts);
      await this.#runtime.start();
    } catch (error) {
      await this.#close();
      throw error;
    }
  }

  async #stop(): Promise<void> {
    if (!this.#starting) return;
    if (!this.started) await this.#starting.catch(() => {});
    const stopped = this.#stopped;
    const closed = inScope(undefined, () => this.#close()).finally(() => {
      this.#stopped = deferred();
    });
    closed.then(stopped.resolve, stopped.reject);
    return closed;
  }

  async #close(): Promise<void> {
    try {
      await this.#runtime?.stop();
    } finally {
      this.#runtime = undefined;
      this.#starting = undefined;
    }
  }

  #open(wanted: string): Runtime {
    if (this.#runtime) return this.#runtime;
    throw new JarvisError('MESH_NOT_STARTED', `${wanted} needs a started mesh. Call await mesh.start() first.`);
  }

  #refuseIfStarted(call: string): void {
    if (!this.#starting) return;
    throw new JarvisError(
      'MESH_ALREADY_STARTED',
      `${call} cannot be called while the mesh is started. Call it before start(), or after stop().`,
    );
  }
}
