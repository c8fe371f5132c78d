import { randomUUID } from 'node:crypto';
import type {
  Agent,
  AgentMesh,
  DiscoveryQuery,
  IncomingMessage,
  MessageType,
  PeerClient,
  PeerInfo,
  PeerTool,
} from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  currentScope,
  didYouMean,
  JarvisError,
  type PendingRequest,
  type RequestOptions,
  rules,
  type SendOptions,
} from '@jarvis/core/internal';
import { pendingHook, stillStarting } from '../agents/hooks.ts';
import { isRemote, type Peer } from '../agents/roster.ts';
import { AsyncRequests } from './async-requests.ts';
import { type ContextFormat, describePeers } from './cognitive-context.ts';
import { Discovery, infoOf } from './discovery.ts';
import type { Exchange } from './exchange.ts';
import { type Letter, writeLetter } from './letter.ts';
import { peerTool } from './peer-tool.ts';

const REQUEST_TIMEOUT_MS = 30_000;
const ASYNC_TIMEOUT_MS = 120_000;
const SEND_FIELDS = { context: rules.object };
const REQUEST_FIELDS = { ...SEND_FIELDS, timeoutMs: rules.timeout };

/** One agent's view of the others. */
export class MeshPeers implements PeerClient {
  readonly #me: Agent;
  readonly #mesh: AgentMesh;
  readonly #exchange: Exchange;
  readonly #discovery = new Discovery();
  readonly #asyncRequests: AsyncRequests;

  constructor(me: Agent, mesh: AgentMesh, exchange: Exchange) {
    this.#me = me;
    this.#mesh = mesh;
    this.#exchange = exchange;
    this.#asyncRequests = new AsyncRequests(exchange.clock);
  }

  get myId(): string {
    return this.#me.agentId;
  }

  get myRole(): string {
    return this.#me.role;
  }

  list(): PeerInfo[] {
    return this.#everyoneElse().map(infoOf);
  }

  listPeers(): PeerInfo[] {
    return this.list();
  }

  getPeer(role: string): PeerInfo | null {
    return this.discoverOne({ role });
  }

  discover(query: DiscoveryQuery = {}): PeerInfo[] {
    return this.#discovery.find(this.list(), query);
  }

  discoverOne(query?: DiscoveryQuery): PeerInfo | null {
    return this.discover(query)[0] ?? null;
  }

  recordPeerUsage(agentId: string): void {
    this.#discovery.recordUse(agentId);
  }

  async notify(target: string, message: unknown, options: SendOptions = {}): Promise<boolean> {
    checkOptions('The options of notify()', options, SEND_FIELDS);
    const to = this.#choose(target);
    return to !== undefined && (await this.#exchange.notify(this.#letter(message, options), [to], to.role)) === 1;
  }

  async broadcast(message: unknown, options: SendOptions = {}): Promise<number> {
    checkOptions('The options of broadcast()', options, SEND_FIELDS);
    return this.#exchange.notify(this.#letter(message, options), this.#everyoneElse(), '*');
  }

  async request<Answer>(target: string, message: unknown, options: RequestOptions = {}): Promise<Answer | null> {
    checkOptions('The options of request()', options, REQUEST_FIELDS);
    if (pendingHook(this.#mesh) === 'setup') throw stillStarting('peers.request()');
    const to = this.#choose(target);
    if (!to) return null;
    const { timeoutMs = REQUEST_TIMEOUT_MS } = options;
    return (await this.#exchange.request({ letter: this.#letter(message, options), to, timeoutMs })) as Answer | null;
  }

  async respond(message: IncomingMessage, answer: unknown): Promise<boolean> {
    checkValue('The first argument of respond()', message, rules.object);
    return this.#exchange.respond(message, answer);
  }

  async receive(options: { timeoutMs?: number; type?: MessageType } = {}): Promise<IncomingMessage | null> {
    checkOptions('The options of receive()', options, {
      timeoutMs: rules.duration,
      type: rules.oneOf('notify', 'request'),
    });
    return this.#exchange.inboxOf(this.#me).receive(options.type, options.timeoutMs);
  }

  async askAsync(target: string, message: unknown, options: RequestOptions = {}): Promise<string> {
    checkOptions('The options of askAsync()', options, REQUEST_FIELDS);
    const to = this.#choose(target);
    if (!to) throw new JarvisError('AGENT_NOT_FOUND', this.#noSuchPeer(target), { retryable: false });
    const { timeoutMs = ASYNC_TIMEOUT_MS } = options;
    const requestId = currentScope()?.note('peers.askAsync', randomUUID) ?? randomUUID();
    const request = { requestId, target, timeoutMs, sentAt: this.#exchange.clock.now() };
    const { answer } = await this.#exchange.beginRequest({ letter: this.#letter(message, options), to, timeoutMs });
    this.#asyncRequests.add(request, answer);
    return requestId;
  }

  async checkInbox<Answer>(
    requestId: string,
    options: { timeoutMs?: number; remove?: boolean } = {},
  ): Promise<Answer | null> {
    checkOptions('The options of checkInbox()', options, { timeoutMs: rules.duration, remove: rules.flag });
    return (await this.#asyncRequests.check(
      requestId,
      options.timeoutMs ?? 0,
      options.remove ?? true,
    )) as Answer | null;
  }

  getPendingAsyncRequests(): PendingRequest[] {
    return this.#asyncRequests.pending;
  }

  clearInbox(requestId?: string): void {
    this.#asyncRequests.clear(requestId);
  }

  getCognitiveContext(options: { format?: ContextFormat } = {}): string {
    checkOptions('The options of getCognitiveContext()', options, { format: rules.oneOf('markdown', 'text', 'json') });
    return describePeers(this.list(), options.format ?? 'markdown');
  }

  buildSystemPrompt(prompt: string): string {
    return `${prompt}\n\n${this.getCognitiveContext()}`;
  }

  asTool(): PeerTool {
    return peerTool(this);
  }

  #everyoneElse(): Peer[] {
    const { agents, remotePeers } = this.#exchange.roster;
    return this.#others([...agents, ...remotePeers]);
  }

  #others(peers: readonly Peer[]): Peer[] {
    return peers.filter((peer) => isRemote(peer) || (peer !== this.#me && !peer.shutdownRequested));
  }

  #choose(target: string): Peer | undefined {
    checkValue('The target of a peer message', target, rules.name);
    const { roster } = this.#exchange;
    const to = roster.choose(this.#others(roster.matchingAnywhere(target)));
    if (!to) this.#me.logger.warn(this.#noSuchPeer(target));
    else this.recordPeerUsage(to.agentId);
    return to;
  }

  #letter(data: unknown, { context }: SendOptions): Letter {
    return writeLetter(this.#me, data, context, this.#exchange.maxHops);
  }

  #noSuchPeer(target: string): string {
    const known = this.list().flatMap(({ role, capabilities }) => [role, ...capabilities]);
    return `No other agent has the role, capability or id "${target}".${didYouMean(target, known)}`;
  }
}
