import type { Agent, AskOptions, BlobStorage, CallAgentOptions, RunStatus, StepResult } from '@jarvis/core';
import { conform, decode, type StepScope, type StoredRun, safeFileName } from '@jarvis/core/internal';
import { replyOf } from './agents/agent-step.ts';
import { ask, callAgent } from './agents/ask.ts';
import { codeFromParent } from './code/code-from-parent.ts';
import type { Registry } from './code/registry.ts';
import { setRunning } from './code/undoable-tasks.ts';
import { activeScope } from './context/active-scope.ts';
import { Context } from './context/context.ts';
import { Engine } from './engine/engine.ts';
import type { EngineParts, Programs } from './engine/host.ts';
import type { LiveRun } from './engine/live-run.ts';
import type { Scope } from './engine/scope.ts';
import type { Errand } from './errands/errand.ts';
import { ErrandDesk } from './errands/errand-desk.ts';
import { executeErrand } from './errands/execute-errand.ts';
import { serveHome } from './errands/home.ts';
import { runPaidMessage } from './errands/paid-message.ts';
import { isErrand, runErrand } from './errands/run-errand.ts';
import type { DefinedStep, GraphStep } from './graph/definition.ts';
import { executeGraph } from './graph/graph.ts';
import { type GraphOptions, runGraph } from './graph/run-graph.ts';
import { Desk } from './hitl/desk.ts';
import { HitlClient } from './hitl/hitl-client.ts';
import { enclosingPrefixes, escapeName } from './journal/keys.ts';
import { agentOffer, CLUSTER_OFFER } from './runs/offers.ts';
import { Retention } from './runs/retention.ts';
import { Runs } from './runs/runs.ts';
import { Triggers } from './triggers/triggers.ts';

export interface WorkflowParts extends EngineParts {
  registry: Registry;
  blobStorage: BlobStorage;
  inboxFolder: string;
  /** Hands a message that came as an errand to an agent of this node, and gives what its sender is to get. */
  deliver(message: unknown, scope: StepScope): unknown;
}

const RUN_BLOBS = 'workflows/';

/** This package as a mesh uses it: the engine, with the kinds of workflow that run on it and what steers them. */
export class Workflows implements Programs {
  readonly engine: Engine;
  readonly registry: Registry;
  readonly runs: Runs;
  readonly triggers: Triggers;
  readonly errands: ErrandDesk | undefined;
  readonly #deliver: WorkflowParts['deliver'];
  readonly #blobStorage: BlobStorage;
  readonly #desk: Desk;
  readonly #retention: Retention;
  readonly #offers: string[];

  constructor(parts: WorkflowParts) {
    this.engine = new Engine(parts, this);
    this.registry = parts.registry;
    this.#blobStorage = parts.blobStorage;
    this.#desk = new Desk(this.engine, parts.inboxFolder);
    this.#retention = new Retention(this.engine, (runIds) => this.#removeFiles(runIds));
    this.#offers = [...parts.agents.targets().map(agentOffer), ...parts.registry.offers];
    this.#deliver = parts.deliver;
    this.errands = parts.cluster && new ErrandDesk(this.engine, parts.cluster);
    if (parts.cluster) {
      this.#offers.push(CLUSTER_OFFER);
      serveHome(this.engine, parts.cluster);
    }
    this.runs = new Runs(this.engine, this.#retention, this.#desk.requests);
    this.triggers = new Triggers(this.engine, parts.registry.latest);
  }

  async start(): Promise<void> {
    setRunning(this, true);
    await this.engine.start();
    this.#desk.files.start();
    await this.triggers.start();
  }

  async stop(): Promise<void> {
    this.triggers.stop();
    try {
      await this.engine.stop();
    } finally {
      setRunning(this, false);
      await Promise.all([this.#desk.stop(), this.#retention.stop()]);
    }
  }

  graph(id: string | undefined, steps: readonly GraphStep[], options?: GraphOptions): Promise<StepResult[]> {
    return runGraph(this.engine, id, steps, options);
  }

  ask(agent: Agent, prompt: string, options?: AskOptions): Promise<StepResult> {
    return ask(this.engine, agent, prompt, options);
  }

  callAgent(scope: Scope, agent: string, task: string, options: CallAgentOptions): Promise<unknown> {
    return callAgent(scope, agent, task, options);
  }

  /** Has the work of a step be the handling of a message by an agent of the role, on that node if it is there. */
  sendAsErrand(scope: StepScope, role: string, message: unknown, node: string | undefined): Promise<unknown> {
    return runErrand(scope as Scope, { kind: 'message', target: role, message }, { node, isExempt: true });
  }

  /** Calls `deliver` with the message, in a step that spends from the budgets of the calling code. */
  deliverPaid(role: string, message: unknown, timeoutMs?: number): Promise<unknown> {
    return runPaidMessage(this.engine, { kind: 'message', target: role, message, timeoutMs });
  }

  isErrand(scope: StepScope): boolean {
    return isErrand(scope as Scope);
  }

  hitlFor(agent: Agent | undefined, scope: () => Scope | undefined = () => activeScope(this.engine)): HitlClient {
    return new HitlClient(this.#desk, agent, scope);
  }

  /** The output of one of a run's own steps, if it has succeeded. */
  async stepOutput<Output>(runId: string, stepId: string): Promise<Output | undefined> {
    const key = escapeName(stepId);
    const record = (await this.engine.store.readJournal(runId)).findLast((each) => each.key === key);
    if (record?.kind !== 'done') return undefined;
    return (record.agent ? replyOf(record).output : decode(record.value)) as Output;
  }

  offers(): readonly string[] {
    return this.#offers;
  }

  async execute(root: Scope, run: StoredRun): Promise<unknown> {
    if (root.run.options.kind === 'graph') return executeGraph(root, decode<DefinedStep[]>(run.input));
    if (root.run.options.kind === 'errand') return executeErrand(root, decode<Errand>(run.input), this.#deliver);
    const code = this.registry.codeOf(run) ?? (await codeFromParent(root.run));
    const output = await code.run(new Context(root), decode(run.input));
    return conform(code.output, output, `The result of the workflow "${code.name}"`);
  }

  beforeEnd(run: LiveRun, status: RunStatus): Promise<unknown> | undefined {
    return this.#desk.withdrawAllOf(run, status === 'cancelled');
  }

  keepHouse(): void {
    this.#retention.sweepIfDue();
  }

  async #removeFiles(runIds: ReadonlySet<string>): Promise<void> {
    const folders = new Set([...runIds].flatMap((id) => [`${id}/`, `${safeFileName(id)}/`]));
    for (const path of await this.#blobStorage.list(RUN_BLOBS)) {
      const enclosing = enclosingPrefixes(path.slice(RUN_BLOBS.length));
      if (enclosing.some((folder) => folders.has(folder))) await this.#blobStorage.delete(path);
    }
    await this.engine.traces?.remove(runIds);
    await this.#desk.files.removeOfRuns(runIds);
  }
}
