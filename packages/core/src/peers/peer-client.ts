import type { IncomingMessage, MessageType } from './message.ts';

export interface PeerInfo {
  agentId: string;
  role: string;
  capabilities: readonly string[];
  description: string;
  /** `local` for an agent of this process. */
  nodeId: string;
  /** `suspect` while its node does not answer, until that is given up for dead. */
  status: 'alive' | 'suspect';
}

export type DiscoveryStrategy = 'first' | 'random' | 'round_robin' | 'least_recent';

export interface DiscoveryQuery {
  role?: string;
  capability?: string;
  strategy?: DiscoveryStrategy;
}

export interface SendOptions {
  /** Travels with the message. Requests and notifications sent while answering it inherit it. */
  context?: Record<string, unknown>;
}

export interface RequestOptions extends SendOptions {
  timeoutMs?: number;
}

export interface PendingRequest {
  requestId: string;
  target: string;
  sentAt: number;
  timeoutMs: number;
}

/** Tools with which a model can list, ask and notify peers. */
export interface PeerTool {
  readonly schema: { name: string; description: string; input_schema: Record<string, unknown> }[];
  readonly toolNames: string[];
  /** Gives text for the model, also when the call goes wrong. */
  execute(name: string, args?: Record<string, unknown>): Promise<string>;
}

/** Finds and messages the other agents. A `target` is an agent's id, a role or a capability. */
export interface PeerClient {
  readonly myId: string;
  readonly myRole: string;

  list(): PeerInfo[];
  /** The same as `list()`. */
  listPeers(): PeerInfo[];
  getPeer(role: string): PeerInfo | null;
  discover(query?: DiscoveryQuery): PeerInfo[];
  discoverOne(query?: DiscoveryQuery): PeerInfo | null;
  /** Feeds the `least_recent` strategy. Sending to a peer does so too. */
  recordPeerUsage(agentId: string): void;

  /** Says whether the message was delivered. */
  notify(target: string, message: unknown, options?: SendOptions): Promise<boolean>;
  /** Says how many peers it reached. */
  broadcast(message: unknown, options?: SendOptions): Promise<number>;
  /** The answer, or `null` if there is no such peer or none comes within `timeoutMs` (30 s). */
  request<Answer = Record<string, unknown>>(
    target: string,
    message: unknown,
    options?: RequestOptions,
  ): Promise<Answer | null>;
  /** Says whether the sender was still waiting. */
  respond(message: IncomingMessage, answer: unknown): Promise<boolean>;
  /** The next message, or `null` after `timeoutMs` or when the agent shuts down. */
  receive(options?: { timeoutMs?: number; type?: MessageType }): Promise<IncomingMessage | null>;

  /** Sends a request and gives its id for `checkInbox`. It stays open for `timeoutMs` (120 s), and so does its step. */
  askAsync(target: string, message: unknown, options?: RequestOptions): Promise<string>;
  /** The answer, or `null` if none has come within `timeoutMs` (0). */
  checkInbox<Answer = Record<string, unknown>>(
    requestId: string,
    options?: { timeoutMs?: number; remove?: boolean },
  ): Promise<Answer | null>;
  getPendingAsyncRequests(): PendingRequest[];
  clearInbox(requestId?: string): void;

  /** The peers, described for a prompt. */
  getCognitiveContext(options?: { format?: 'markdown' | 'text' | 'json' }): string;
  /** `prompt` followed by the cognitive context. */
  buildSystemPrompt(prompt: string): string;
  asTool(): PeerTool;
}
