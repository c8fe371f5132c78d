import type { Agent, AgentMesh, AgentStore, BlobStorage, Clock, Logger, Settings } from '@jarvis/core';
import {
  type AgentServices,
  BEHIND_STORE,
  JarvisError,
  keptForEachStep,
  LOGGER,
  OPEN,
  SERVICES,
  type Store,
  type StoreServices,
  settlesWithin,
} from '@jarvis/core/internal';
import { PostOffice, sharedValues } from '@jarvis/memory/internal';
import { type DataPaths, dataPaths, openBlobStorage } from '@jarvis/store/internal';
import { TraceFiles } from '@jarvis/telemetry/internal';
import type { Hooks } from '@jarvis/workflow';
import { PersonaFolder, type Registry, Workflows } from '@jarvis/workflow/internal';
import { listen, setUp, stillStarting, tearDown } from './agents/hooks.ts';
import type { Roster } from './agents/roster.ts';
import { MeshCluster } from './cluster/mesh-cluster.ts';
import { type Backend, openBackend } from './cluster/open-backend.ts';
import { Courier, DELIVER, type Parcel } from './peers/courier.ts';
import { Exchange } from './peers/exchange.ts';
import { MeshPeers } from './peers/mesh-peers.ts';

/** A test passes a function under this key among a mesh's options, to watch or break the store's writes. */
export const WRAP_STORE: unique symbol = Symbol.for('jarvis.mesh.wrap-store');

/** With this key among its options, a mesh opens the store and is no node: it meets no other, and sends them no steps. */
export const STORE_ONLY: unique symbol = Symbol.for('jarvis.mesh.store-only');

export interface RuntimeParts {
  mesh: AgentMesh;
  roster: Roster;
  registry: Registry;
  hooks: Hooks;
  settings: Settings;
  clock: Clock;
  logger: Logger;
  wrapStore: ((store: Store) => Store) | undefined;
  isStoreOnly: boolean;
}

/** All that exists only between a mesh's start and its stop. */
export class Runtime {
  readonly paths: DataPaths;
  readonly workflows: Workflows;
  readonly blobStorage: BlobStorage;
  readonly cluster: MeshCluster | undefined;
  /** Every agent is set up. */
  isReady = false;
  readonly #parts: RuntimeParts;
  readonly #store: Store;
  readonly #traces: TraceFiles | undefined;
  readonly #postOffice: PostOffice;
  readonly #exchange: Exchange;
  readonly #personas: PersonaFolder | undefined;
  readonly #opened = new Map<Agent, { isSetUp: boolean }>();
  #loops: Promise<unknown>[] = [];

  static async open(parts: RuntimeParts): Promise<Runtime> {
    const paths = dataPaths(parts.settings);
    const blobStorage = await openBlobStorage(parts.settings);
    const { store, ...others } = await openBackend(parts);
    const backend = { store: parts.wrapStore?.(store) ?? store, ...(parts.isStoreOnly ? {} : others) };
    return new Runtime(parts, paths, backend, blobStorage);
  }

  private constructor(
    parts: RuntimeParts,
    paths: DataPaths,
    { store, transport, queue }: Backend,
    blobStorage: BlobStorage,
  ) {
    const { roster, registry, hooks, settings, clock, logger } = parts;
    this.paths = paths;
    this.#parts = parts;
    this.#store = store;
    this.#traces = settings.telemetryEnabled ? new TraceFiles(paths.traces, logger) : undefined;
    this.#postOffice = new PostOffice(store, settings.mailboxMaxMessages, logger);
    this.cluster = transport && new MeshCluster(transport, queue, roster, parts);
    this.#personas = settings.profilesDir ? new PersonaFolder(settings.profilesDir, logger) : undefined;
    this.blobStorage = blobStorage;
    this.workflows = new Workflows({
      store,
      settings,
      clock,
      logger,
      hooks,
      registry,
      agents: roster,
      traces: this.#traces,
      blobStorage: this.blobStorage,
      inboxFolder: paths.inbox,
      cluster: this.cluster,
      deliver: (parcel, scope) => this.#exchange.deliver(parcel as Parcel, scope),
    });
    const courier = this.cluster && new Courier(this.cluster, this.workflows, clock);
    this.#exchange = new Exchange(roster, clock, settings.maxPeerHops, courier);
    this.cluster?.handle<Parcel>(DELIVER, (parcel) => this.#exchange.deliver(parcel));
  }

  /** Unfinished runs are taken up last, so that they find every agent ready. */
  async start(): Promise<void> {
    const { agents } = this.#parts.roster;
    for (const agent of agents) this.#equip(agent);
    await this.cluster?.join();
    await this.#postOffice.open(agents);
    for (const [agent, state] of this.#opened) {
      await agent[OPEN]();
      await setUp(agent);
      state.isSetUp = true;
    }
    this.isReady = true;
    this.#loops = agents.map(listen);
    await this.workflows.start();
    if (this.#parts.settings.resume) await this.workflows.errands?.serve(this.#parts.roster.lastingTargets());
    await this.#announce();
  }

  /** Peers go on answering until the steps that may ask them have ended. */
  async stop(): Promise<void> {
    this.#store.expectClose?.();
    try {
      await Promise.all([this.cluster?.queue?.stopServing(), this.workflows.stop()]);
    } finally {
      await this.#stopAgents();
      await this.cluster?.leave();
      await this.#traces?.flush();
      await this.#store.close();
    }
  }

  /** A process that takes up no runs, such as a command that only looks, offers no agents either. */
  async #announce(): Promise<void> {
    const { roster, settings } = this.#parts;
    if (settings.resume) await this.cluster?.announce(roster.agents.filter((agent) => !agent.shutdownRequested));
  }

  async #stopAgents(): Promise<void> {
    const { clock, settings, logger } = this.#parts;
    for (const agent of this.#opened.keys()) agent.requestShutdown();
    if (!(await settlesWithin(clock, settings.drainTimeoutMs, Promise.all(this.#loops)))) {
      logger.warn("An agent's run() loop did not end. It should end once shutdownRequested is set.");
    }
    this.#exchange.close();
    for (const [agent, { isSetUp }] of [...this.#opened].reverse()) await tearDown(agent, isSetUp);
  }

  #equip(agent: Agent): void {
    if (agent[SERVICES]) {
      throw new JarvisError(
        'INVALID_AGENT',
        `The agent "${agent.agentId}" is running in another mesh. Add a new instance.`,
      );
    }
    const { mesh, settings, clock, logger } = this.#parts;
    const { workflows, blobStorage } = this;
    const shutdown = new AbortController();
    const ownLogger = logger.child({ agent: agent.agentId });
    const behind: StoreServices = { store: this.#store, settings, clock, logger: ownLogger, blobStorage };
    const store: AgentStore = {
      ...sharedValues(this.#store),
      getStepOutput: (runId, stepId) => workflows.stepOutput(runId, stepId),
    };
    const services: AgentServices = {
      settings,
      clock,
      documents: this.#store,
      mesh,
      blobStorage,
      logger: ownLogger,
      store: Object.defineProperty(store, BEHIND_STORE, { value: behind }),
      mailbox: this.#postOffice.mailboxOf(agent),
      hitl: workflows.hitlFor(agent),
      peers: new MeshPeers(agent, mesh, this.#exchange),
      persona: this.#personas && keptForEachStep(this.#personas.follow(agent.role)),
      ask: async (prompt, options) => {
        if (!this.isReady) throw stillStarting('ask()');
        return workflows.ask(agent, prompt, options);
      },
      shutdownSignal: shutdown.signal,
      shutDown: () => {
        this.#exchange.closeInbox(agent);
        shutdown.abort();
        if (this.isReady && !workflows.engine.isStopping) void this.#announce();
      },
    };
    agent[SERVICES] = services;
    agent[LOGGER] = services.logger;
    agent.shutdownRequested = false;
    this.#opened.set(agent, { isSetUp: false });
  }
}
