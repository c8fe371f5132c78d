import { AsyncLocalStorage } from 'node:async_hooks';
import { inScope, type StepScope } from '../journal/step-scope.ts';

export const MessageType = { NOTIFY: 'notify', REQUEST: 'request', RESPONSE: 'response' } as const;
export type MessageType = (typeof MessageType)[keyof typeof MessageType];

export interface IncomingMessage<Data = Record<string, unknown>> {
  /** The sender's agent id. */
  sender: string;
  senderNode: string;
  type: MessageType;
  data: Data;
  /** Ties a response to its request. */
  correlationId?: string;
  /** Milliseconds since the epoch. */
  timestamp: number;
  /** What the sender passed along: a mission id, a priority. */
  context?: Record<string, unknown>;
  isRequest: boolean;
  isNotify: boolean;
}

export const LOCAL_NODE = 'local';

/** What travels with a message, out of its reader's sight. */
export interface Provenance {
  /** The step that waits for the answer, so that the work of answering is journaled under it; or one that only pays. */
  askingScope?: StepScope;
  /** 1, or one more than the message in whose handler it was sent. */
  hops: number;
}

const PROVENANCE = Symbol.for('jarvis.message.provenance');
// On a global symbol, since an agent and its mesh may come from two copies of this package.
const SLOT = Symbol.for('jarvis.message.answering');
const globals = globalThis as { [SLOT]?: AsyncLocalStorage<IncomingMessage> };
globals[SLOT] ??= new AsyncLocalStorage();
const answering = globals[SLOT];

export function incomingMessage(
  fields: Omit<IncomingMessage, 'senderNode' | 'isRequest' | 'isNotify'> & { senderNode?: string },
  provenance?: Provenance,
): IncomingMessage {
  const message = {
    ...fields,
    senderNode: fields.senderNode ?? LOCAL_NODE,
    isRequest: fields.type === 'request',
    isNotify: fields.type === 'notify',
  };
  return Object.defineProperty(message, PROVENANCE, { value: provenance });
}

export function provenanceOf(message: IncomingMessage): Provenance | undefined {
  return Reflect.get(message, PROVENANCE);
}

export function whileAnswering<T>(message: IncomingMessage, work: () => T): T {
  return answering.run(message, () => inScope(provenanceOf(message)?.askingScope, work));
}

/** The message whose handler the calling code runs in. */
export function messageBeingAnswered(): IncomingMessage | undefined {
  return answering.getStore();
}
