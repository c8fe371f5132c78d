import type { Agent, IncomingMessage } from '@jarvis/core';
import { currentScope, decode, encode, JarvisError, messageBeingAnswered, provenanceOf } from '@jarvis/core/internal';

type Content = Pick<IncomingMessage, 'data' | 'context'>;

/** A message as it was at the call that sent it. */
export interface Letter {
  sender: string;
  /** Set once it leaves the sender's node. */
  senderNode?: string;
  hops: number;
  /** The content, encoded. */
  text: string;
}

/** A copy of its own for each reader. */
export function readLetter({ text }: Letter): Content {
  return decode(text);
}

/** Inherits the context of the message being answered and the user of the task, and counts the hop. */
export function writeLetter(from: Agent, data: unknown, own: Content['context'], maxHops: number): Letter {
  const cause = messageBeingAnswered();
  const hops = ((cause && provenanceOf(cause)?.hops) ?? 0) + 1;
  if (hops > maxHops) {
    throw new JarvisError(
      'PEER_HOP_LIMIT',
      `The agent "${from.agentId}" is sending message ${hops} of a chain in which each causes the next. ` +
        'The agents may be answering each other for ever. End the chain, or raise maxPeerHops.',
      { retryable: false },
    );
  }
  const userId = currentScope()?.userId;
  const user = userId === undefined ? undefined : { userId };
  const context = (cause?.context ?? user ?? own) && { ...cause?.context, ...user, ...own };
  const text = encode(context ? { data, context } : { data }, 'The message for a peer');
  return { sender: from.agentId, hops, text };
}
