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

const ASKING_SCOPE = Symbol.for('jarvis.message.scope');
const answering = new AsyncLocalStorage<IncomingMessage>();

/** `askingScope` is the step that waits for the answer, so that the work of answering is journaled under it. */
export function incomingMessage(
  fields: Omit<IncomingMessage, 'senderNode' | 'isRequest' | 'isNotify'>,
  askingScope?: StepScope,
): IncomingMessage {
  const message = {
    ...fields,
    senderNode: LOCAL_NODE,
    isRequest: fields.type === 'request',
    isNotify: fields.type === 'notify',
  };
  return Object.defineProperty(message, ASKING_SCOPE, { value: askingScope });
}

export function whileAnswering<T>(message: IncomingMessage, work: () => T): T {
  return answering.run(message, () => inScope(Reflect.get(message, ASKING_SCOPE), work));
}

/** The message whose handler the calling code runs in. */
export function messageBeingAnswered(): IncomingMessage | undefined {
  return answering.getStore();
}
