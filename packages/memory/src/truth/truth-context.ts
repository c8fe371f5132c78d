import type { AgentStore } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  copy,
  decode,
  encode,
  journaled,
  type Rule,
  rules,
  type StoreServices,
  servicesBehind,
  updateDocument,
  type Write,
} from '@jarvis/core/internal';
import { checkFact, type NewFact, revise, type TruthFact } from './facts.ts';

export interface TruthSnapshot {
  facts: Record<string, TruthFact>;
  /** The last 50 writes, oldest first. */
  history: { action: 'merge'; source: string; keys: string[]; timestamp: Date }[];
  /** From 1. It rises with each write. */
  version: number;
}

type Head = Omit<TruthSnapshot, 'facts'>;
type Change = (current: TruthFact | undefined) => NewFact;

const COLLECTION = 'truth';
const [HEAD, FACT, WRITTEN] = ['state/head', 'state/fact/', 'written/'];
const LONGEST_HISTORY = 50;
const KEY: Rule = {
  expected: 'a non-empty string with no control characters',
  accepts: (key) => typeof key === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(key),
};

/**
 * Facts with evidence, which the agents of a workflow share through the store. Every write also replaces one head
 * document, on the version that it read, so of two writers one goes first and the other starts again.
 */
export class TruthContext {
  readonly #services: StoreServices;
  readonly #workflowId: string;
  readonly #source: string;

  /** `source` is who its writes are from, unless a fact says otherwise. */
  constructor(options: { store: AgentStore; workflowId: string; source?: string }) {
    checkOptions('The options of a TruthContext', options, {
      store: rules.anything,
      workflowId: rules.required(KEY),
      source: rules.name,
    });
    this.#services = servicesBehind(options.store);
    this.#workflowId = options.workflowId;
    this.#source = options.source ?? 'unknown';
  }

  async getFact<Value = unknown>(key: string): Promise<TruthFact<Value> | undefined> {
    checkValue('The key of a fact', key, KEY);
    const read = (): Promise<TruthFact<Value> | undefined> => this.#read(FACT + key);
    return journaled({ name: 'truth.read', input: [this.#workflowId, key] }, read);
  }

  getFactValue<Value = unknown>(key: string): Promise<Value | undefined>;
  getFactValue<Value>(key: string, fallback: Value): Promise<Value>;
  async getFactValue(key: string, fallback?: unknown): Promise<unknown> {
    const fact = await this.getFact(key);
    return fact ? fact.value : fallback;
  }

  async factKeys(): Promise<string[]> {
    return Object.keys((await this.snapshot()).facts);
  }

  /** Each fact's value, by its key. */
  async toFlatDict(): Promise<Record<string, unknown>> {
    return Object.fromEntries(Object.entries((await this.snapshot()).facts).map(([key, { value }]) => [key, value]));
  }

  async highConfidenceFacts(threshold = 0.7): Promise<Record<string, TruthFact>> {
    checkValue('The threshold of highConfidenceFacts()', threshold, rules.fraction);
    const { facts } = await this.snapshot();
    return Object.fromEntries(Object.entries(facts).filter(([, { confidence }]) => confidence >= threshold));
  }

  /** Everything, as it was at one moment. */
  snapshot(): Promise<TruthSnapshot> {
    return journaled({ name: 'truth.snapshot', input: this.#workflowId }, async () => {
      const documents = await this.#services.store.listDocuments(COLLECTION, this.#keyOf('state/'));
      const head = documents.find(({ key }) => key === this.#keyOf(HEAD));
      const facts = documents
        .filter((document) => document !== head)
        .map(({ key, value }) => [key.slice(this.#keyOf(FACT).length), decode<TruthFact>(value)]);
      return { facts: Object.fromEntries(facts), ...(head ? decode<Head>(head.value) : emptyHead()) };
    });
  }

  async setFact<Value>(key: string, fact: NewFact<Value>): Promise<TruthFact<Value>> {
    checkValue('The key of a fact', key, KEY);
    return (await this.merge({ [key]: fact }))[key] as TruthFact<Value>;
  }

  /** Writes several facts together, and gives them as they now stand. */
  async merge(facts: Record<string, NewFact>): Promise<Record<string, TruthFact>> {
    checkValue('The facts given to merge()', facts, rules.object);
    for (const [key, fact] of Object.entries(facts)) checkFact(key, fact);
    const given = copy(facts, 'The facts');
    return this.#write(
      Object.entries(given).map(([key, fact]) => [key, () => fact]),
      given,
    );
  }

  /** For a value that depends on the one before. `change` is called again if another writer comes first. */
  async updateFact<Value>(
    key: string,
    change: (current: TruthFact<Value> | undefined) => NewFact<Value>,
  ): Promise<TruthFact<Value>> {
    checkValue('The second argument of updateFact()', change, rules.callback);
    return (await this.#write([[key, change as Change]], key))[key] as TruthFact<Value>;
  }

  #write(changes: [string, Change][], input: unknown): Promise<Record<string, TruthFact>> {
    for (const [key] of changes) checkValue('The key of a fact', key, KEY);
    const { store, clock } = this.#services;
    return journaled({ name: 'truth.write', input: [this.#workflowId, input], mustSettle: true }, async (scope) => {
      // A crash can come between the write and the step's record. The receipt then keeps it from being made twice.
      const receipt = scope && WRITTEN + scope.idempotencyKey;
      let written: Record<string, TruthFact> = {};
      const apply = async (head: Head = emptyHead(), others: Write[]): Promise<Head> => {
        const earlier = receipt && (await this.#read<typeof written>(receipt));
        const now = new Date(clock.now());
        written = earlier || (await this.#revised(changes, now));
        if (earlier) return head;

        const facts = Object.entries(written);
        others.push(...facts.map(([key, fact]) => this.#put(FACT + key, fact, this.#workflowId)));
        if (receipt) others.push(this.#put(receipt, written, scope.runId));
        const source = facts[0]?.[1].source ?? this.#source;
        const entry = { action: 'merge' as const, source, keys: Object.keys(written), timestamp: now };
        return { version: head.version + 1, history: [...head.history, entry].slice(-LONGEST_HISTORY) };
      };
      await updateDocument<Head>(store, COLLECTION, this.#keyOf(HEAD), apply, this.#workflowId);
      return written;
    });
  }

  async #revised(changes: [string, Change][], now: Date): Promise<Record<string, TruthFact>> {
    const revised = changes.map(async ([key, change]) => {
      const earlier = await this.#read<TruthFact>(FACT + key);
      const fact = change(copy(earlier));
      checkFact(key, fact);
      return [key, revise(earlier, fact, this.#source, now)];
    });
    return Object.fromEntries(await Promise.all(revised));
  }

  async #read<T>(name: string): Promise<T | undefined> {
    const document = await this.#services.store.getDocument(COLLECTION, this.#keyOf(name));
    return document && decode<T>(document.value);
  }

  #put(name: string, value: unknown, runId: string): Write {
    return { op: 'put', collection: COLLECTION, key: this.#keyOf(name), value: encode(value, 'The fact'), runId };
  }

  #keyOf(name: string): string {
    return `${this.#workflowId}\n${name}`;
  }
}

function emptyHead(): Head {
  return { version: 1, history: [] };
}
