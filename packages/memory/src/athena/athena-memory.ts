import {
  checkOptions,
  checkValue,
  isName,
  isRecord,
  journaled,
  redact,
  rules,
  type StoreServices,
  toText,
} from '@jarvis/core/internal';
import type { Owner } from '../owner.ts';
import { AthenaLink } from './athena-link.ts';
import { type Call, type Reply, request, wellFormed } from './request.ts';
import { inSession } from './sessions.ts';

const EVENT_TYPES = ['message', 'thought', 'action', 'observation'] as const;
const LONGEST_QUERY = 500;

export interface AthenaEvent {
  type: (typeof EVENT_TYPES)[number];
  content: string;
  /** Athena takes only strings, so other values are sent as JSON. */
  metadata?: Record<string, unknown>;
}

export interface AthenaContext {
  /** Oldest first. The server keeps 10, for two hours, unless it is told otherwise. */
  stmEvents: (AthenaEvent & { timestamp: string })[];
  relevantPages: { topic: string; summary: string; timestamp: string }[];
}

export interface AthenaHit {
  content: string;
  /** 0 for a node of the graph, which Athena does not score. */
  similarityScore: number;
  sourceType: string;
  timestamp: string;
}

/** One role's memories of one owner in Athena. When the server fails, that is logged and reads give nothing. */
export class AthenaMemory {
  readonly #services: StoreServices;
  readonly #link: AthenaLink;
  readonly #owner: Owner;
  readonly #role: string;

  constructor(services: StoreServices, owner: Owner, role: string) {
    this.#services = services;
    this.#link = AthenaLink.of(services);
    this.#owner = owner;
    this.#role = role;
  }

  /** Queues the event, and does not wait for the server. */
  async record(event: AthenaEvent): Promise<void> {
    checkOptions('The event of athena.record()', event, {
      type: rules.required(rules.oneOf(...EVENT_TYPES)),
      content: rules.required(rules.name),
      metadata: rules.object,
    });
    const { type, content, metadata = {} } = event;
    const clean = (value: unknown): string => redact(toText(value), this.#services.settings);
    const texts = Object.entries(metadata).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, clean(value)]],
    );
    const body = { type, role: 'agent', content: clean(content), metadata: Object.fromEntries(texts) };
    await journaled({ name: 'athena.record', input: [this.#owner.key, type, content], mustSettle: true }, () =>
      this.#link.enqueue(`${this.#owner.key}:${this.#role}`, () => this.#call({ path: '/events', body })),
    );
  }

  /** The latest events, and the pages that are nearest to `query`, or else the newest. */
  async context(query = ''): Promise<AthenaContext | null> {
    checkValue('The query of athena.context()', query, rules.text);
    const path = `/context?limit=10${isName(query) ? `&query=${encodeURIComponent(this.#asQuery(query))}` : ''}`;
    return this.#read('athena.context', { path }, ({ stmEvents, relevantPages }) => ({
      stmEvents: itemsOf(stmEvents, 'content').map(({ type, content, timestamp, metadata }) => ({
        type: type as AthenaEvent['type'],
        content: textOf(content),
        timestamp: textOf(timestamp),
        metadata: isRecord(metadata) ? metadata : {},
      })),
      relevantPages: itemsOf(relevantPages, 'summary').map(({ topic, summary, timestamp }) => ({
        topic: textOf(topic),
        summary: textOf(summary),
        timestamp: textOf(timestamp),
      })),
    }));
  }

  /** By meaning, best first. The server ignores a threshold and may pass the limit, so both are applied here. */
  async search(query: string, options: { limit?: number } = {}): Promise<AthenaHit[]> {
    checkValue('The query of athena.search()', query, rules.text);
    checkOptions('The options of athena.search()', options, { limit: rules.count });
    if (!isName(query)) return [];
    const { limit = 5 } = options;
    const least = this.#services.settings.athenaMinSimilarity;
    const call = { path: '/context/search', body: { query: this.#asQuery(query), limit } };
    const hits = await this.#read('athena.search', call, ({ results }) =>
      itemsOf(results, 'content')
        .map(({ content, similarityScore, sourceType, timestamp }) => ({
          content: textOf(content),
          similarityScore: Number(similarityScore) || 0,
          sourceType: textOf(sourceType),
          timestamp: textOf(timestamp),
        }))
        .filter(({ similarityScore, sourceType }) => similarityScore >= least || sourceType === 'ltm_node')
        .slice(0, limit),
    );
    return hits ?? [];
  }

  /** Asks the route that checks the server's databases. */
  health(): Promise<'healthy' | 'degraded' | 'unreachable'> {
    return journaled({ name: 'athena.health' }, () =>
      request(this.#services.settings, { path: '/health' }).then(
        ({ status }) => (status === 'healthy' ? status : 'degraded'),
        () => 'unreachable' as const,
      ),
    );
  }

  /** Waits for the queued events, for no longer than `athenaHttpTimeoutMs`. */
  flush(): Promise<void> {
    return this.#link.flush();
  }

  #read<T>(name: string, call: Call, convert: (reply: Reply) => T): Promise<T | null> {
    return journaled({ name, input: [this.#owner.key, call] }, () =>
      this.#link.attempt(async () => convert(await this.#call(call))),
    );
  }

  #call(call: Call): Promise<Reply> {
    return inSession(this.#services, this.#owner, this.#role, call);
  }

  #asQuery(text: string): string {
    return wellFormed(redact(text, this.#services.settings).trim().slice(0, LONGEST_QUERY));
  }
}

/** The items of a list, which may be `null`, that have a text in `field`. */
function itemsOf(list: unknown, field: string): Reply[] {
  return Array.isArray(list) ? list.filter((item) => isRecord(item) && isName(item[field])) : [];
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
