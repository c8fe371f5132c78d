import type { AgentStore, BlobStorage } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  encode,
  isName,
  journaled,
  redact,
  rules,
  type StoreServices,
  servicesBehind,
  toText,
  truncate,
} from '@jarvis/core/internal';
import { type AthenaContext, AthenaMemory } from './athena/athena-memory.ts';
import { ownerOf, userIdRule } from './owner.ts';
import type { Recollection } from './search/memory-index.ts';
import { StoredMemories } from './search/stored-memories.ts';
import { appendEvent, EpisodicLedger } from './tiers/episodic-ledger.ts';
import { LongTermMemory } from './tiers/long-term-memory.ts';
import { inputOf, type Place } from './tiers/place.ts';
import { WorkingScratchpad } from './tiers/working-scratchpad.ts';

export interface UnifiedMemoryOptions {
  /** Whose ledger and summary to use. It need not be the id of a run. */
  workflowId: string;
  /** Marks the turns that are logged. */
  stepId?: string;
  /** Whose memories to use. Give the role: a generated id changes at each start. */
  agentId: string;
  /** An agent's `this.store`. */
  store: AgentStore;
  /** Where a copy of the summary is kept. */
  blobStorage?: BlobStorage;
  /** Keeps all tiers apart from those of other users, and from those with no user. */
  userId?: string | number;
}

export interface LoggedTurn {
  turnId: string | number;
  thought?: string;
  action?: string;
  result?: unknown;
  tokens?: number;
}

export interface MemoryBundle {
  ltmSummary: string | null;
  /** The ledger's last 10 events, oldest first. */
  recentTurns: Record<string, unknown>[];
  scratchpad: Record<string, unknown>;
  athenaContext: AthenaContext | null;
}

const LONGEST_MEMORY = 4000;
const LONGEST_QUERY = 4000;
const LONGEST_THOUGHT = 500;
const LONGEST_RESULT = 300;

/** The tiers of an agent's memory. Inside a step, each write is made once and each read is journaled. */
export class UnifiedMemory {
  readonly scratch: WorkingScratchpad = new WorkingScratchpad();
  readonly episodic: EpisodicLedger;
  readonly ltm: LongTermMemory;
  /** `null` unless `athenaUrl` is set. */
  readonly athena: AthenaMemory | null;
  readonly #services: StoreServices;
  readonly #place: Place;
  readonly #memories: StoredMemories;
  readonly #author: { stepId?: string; agentId: string };

  constructor(options: UnifiedMemoryOptions) {
    checkOptions('The options of UnifiedMemory', options, {
      workflowId: rules.required(rules.name),
      stepId: rules.name,
      agentId: rules.required(rules.name),
      store: rules.anything,
      blobStorage: rules.object,
      userId: userIdRule,
    });
    const { workflowId, stepId, agentId } = options;
    const services = servicesBehind(options.store);
    const owner = ownerOf(options.userId);
    this.#services = services;
    this.#place = { store: services.store, workflowId, owner };
    this.#author = stepId === undefined ? { agentId } : { stepId, agentId };
    this.#memories = new StoredMemories(services, owner, agentId);
    this.episodic = new EpisodicLedger(this.#place);
    this.ltm = new LongTermMemory(this.#place, options.blobStorage);
    this.athena = services.settings.athenaUrl ? new AthenaMemory(services, owner, agentId) : null;
  }

  /** Keeps a text for later runs: in the store, and in Athena if there is one. */
  async remember(text: string): Promise<void> {
    checkValue('The text of remember()', text, rules.name);
    const content = this.#clean(text, LONGEST_MEMORY);
    await journaled({ name: 'memory.remember', input: [this.#place.owner.key, content], mustSettle: true }, (scope) =>
      Promise.all([this.#memories.add(scope, content), this.athena?.record({ type: 'message', content })]),
    );
  }

  /** The remembered texts in the store that best match the words of `query`, best first. */
  async recall(query: string, options: { limit?: number } = {}): Promise<Recollection[]> {
    checkValue('The query of recall()', query, rules.text);
    checkOptions('The options of recall()', options, { limit: rules.count });
    const { limit = 5 } = options;
    const words = query.slice(0, LONGEST_QUERY);
    return journaled({ name: 'memory.recall', input: [this.#place.owner.key, words, limit] }, () =>
      this.#memories.search(words, limit),
    );
  }

  /** Adds the start of a turn's thought and result to the ledger, and sends them to Athena. */
  async logTurn(turn: LoggedTurn): Promise<void> {
    checkOptions('The turn of logTurn()', turn, {
      turnId: rules.required(userIdRule),
      thought: rules.text,
      action: rules.text,
      result: rules.anything,
      tokens: { expected: 'a number', accepts: Number.isFinite },
    });
    const { turnId, tokens = 0 } = turn;
    const thought = this.#clean(turn.thought, LONGEST_THOUGHT);
    const action = this.#clean(turn.action, LONGEST_RESULT);
    const result = this.#clean(turn.result, LONGEST_RESULT);
    const input = [inputOf(this.#place), turnId, thought, action, result];
    await journaled({ name: 'memory.logTurn', input, mustSettle: true }, (scope) => {
      const event = { turnId, ts: this.#services.clock.now(), ...this.#author, thought, action, result, tokens };
      const metadata = { workflow_id: this.#place.workflowId, step_id: this.#author.stepId, turn_id: turnId };
      return Promise.all([
        appendEvent(this.#place, scope, encode(event)),
        isName(thought) && this.athena?.record({ type: 'thought', content: thought, metadata }),
        isName(action) && this.athena?.record({ type: 'action', content: `${action}: ${result}`, metadata }),
      ]);
    });
  }

  /** What the tiers hold, for a prompt. `query` ranks Athena's pages. */
  async rehydrateBundle(query?: string): Promise<MemoryBundle> {
    const [ltmSummary, latest, athenaContext = null] = await Promise.all([
      this.ltm.loadSummary(),
      this.episodic.tail(),
      this.athena?.context(query),
    ]);
    return { ltmSummary, recentTurns: latest.reverse(), scratchpad: this.scratch.all(), athenaContext };
  }

  #clean(value: unknown, limit: number): string {
    return value === undefined ? '' : truncate(redact(toText(value), this.#services.settings), limit);
  }
}
