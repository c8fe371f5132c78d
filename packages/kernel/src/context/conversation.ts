import { toText, truncate } from '@jarvis/core/internal';
import type { AssistantMessage, LlmMessage, LlmReply } from '@jarvis/llm';
import { isCutShort } from '../replies/read-move.ts';
import type { Action } from '../tools/kernel-tool.ts';
import { textOf } from '../tools/use-tool.ts';
import { type Exchange, messagesOf, type Observation, transcriptOf } from './exchange.ts';
import { type Address, cutToFit, shrinkToFit, sizeOf } from './fit.ts';
import { preview } from './preview.ts';
import { type Section, taskMessage } from './task-message.ts';

const NO_REPLY: AssistantMessage = { role: 'assistant', content: '[no complete reply]' };
const RECAP_SHARE = 1 / 8;
// Dropping more than is needed leaves the start of the next requests unchanged, so that a provider can cache it.
const SHARE_AFTER_DROPPING = 0.7;
const SUMMARISED_AT_ONCE = 8;
const RECAPPED_CALLS = 20;
const RECAPPED_FAILURES = 5;

/** The messages as they are for one size of window. */
interface Layout {
  room: number;
  opening: string;
  /** How many exchanges, from the first on, are left out. */
  dropped: number;
  kept: { messages: LlmMessage[]; size: number }[];
}

/** All that was said in a task. Nothing in it is lost; only what is sent is trimmed. */
export class Conversation {
  /** A model's notes on the turns that are left out. */
  summary = '';
  readonly #sections: readonly Section[];
  readonly #actions: readonly Action[];
  readonly #observationLimit: number;
  readonly #exchanges: Exchange[] = [];
  #layout: Layout = { room: 0, opening: '', dropped: 0, kept: [] };
  #summarised = 0;

  constructor(sections: readonly Section[], actions: readonly Action[], observationLimit: number) {
    this.#sections = sections;
    this.#actions = actions;
    this.#observationLimit = observationLimit;
  }

  add(reply: LlmReply, observations: readonly Observation[], advice: readonly string[]): void {
    // Half a reply is not sent back. Something has to stand in its place: some servers insist that roles alternate.
    const isKept = !isCutShort(reply) && (reply.content.trim() !== '' || reply.toolCalls.length > 0);
    const turn = this.#exchanges.length + 1;
    this.#exchanges.push({ turn, reply: isKept ? reply.message : NO_REPLY, observations, advice });
  }

  /** Keeps the opening, in at most half of `room` bytes, and the latest exchanges that fit in the rest. */
  fitInto(room: number): void {
    if (this.#layout.room !== room) {
      const opening = shrinkToFit((limit) => taskMessage(this.#sections, limit), room, room / 2);
      this.#layout = { room, opening, dropped: 0, kept: [] };
    }
    const layout = this.#layout;
    const { opening, kept } = layout;
    const left = room * (1 - RECAP_SHARE) - sizeOf(opening);
    for (const exchange of this.#exchanges.slice(layout.dropped + kept.length)) {
      const messages = messagesOf(exchange, this.#observationLimit, left);
      kept.push({ messages, size: sizeOf(messages) });
    }

    let size = kept.reduce((sum, each) => sum + each.size, 0);
    const isOver = size > left;
    for (
      ;
      size > (isOver && kept.length > 1 ? left * SHARE_AFTER_DROPPING : left) && kept.length > 0;
      layout.dropped++
    ) {
      size -= kept.shift()?.size ?? 0;
    }
  }

  get messages(): LlmMessage[] {
    const { opening, dropped, kept, room } = this.#layout;
    const recap = dropped > 0 ? `\n\n${this.#recap(dropped, room * RECAP_SHARE)}` : '';
    return [{ role: 'user', content: opening + recap }, ...kept.flatMap(({ messages }) => messages)];
  }

  /** Once enough turns have been left out since the last time, gives what writes them down, each text cut at a limit. */
  takeUnsummarised(): ((limit: number) => string) | undefined {
    const exchanges = this.#exchanges.slice(this.#summarised, this.#layout.dropped);
    if (exchanges.length < SUMMARISED_AT_ONCE) return undefined;
    this.#summarised = this.#layout.dropped;
    return (limit) => exchanges.map((exchange) => transcriptOf(exchange, limit)).join('\n\n');
  }

  /** The whole of a section of the opening, or of a result. */
  wholeText({ turn, part }: Address): string | undefined {
    const section = turn === 0 ? this.#sections[part - 1] : undefined;
    const observation = this.#exchanges[turn - 1]?.observations[part - 1];
    return section ? toText(section.value) : observation && textOf(observation.result);
  }

  #recap(dropped: number, room: number): string {
    const actions = this.#actions.filter(({ turn }) => turn <= dropped);
    const failures = actions.filter(({ result }) => result.status === 'error').slice(-RECAPPED_FAILURES);
    const lines = [...new Set([...failures, ...actions.slice(-RECAPPED_CALLS).reverse()])].map(
      ({ turn, tool, input, result }) =>
        `- turn ${turn}: ${tool} ${preview(input, 100)}${result.status === 'error' ? ` failed: ${preview(result.error, 150)}` : ''}`,
    );
    const heading = `# Earlier turns\n\n[truncated: turns 1 to ${dropped} are left out. read_turn_result shows their results.]`;
    const notes = this.summary && `${cutToFit(this.summary, room / 2)}\n\n`;
    return shrinkToFit((limit) => `${heading}\n${notes}${truncate(lines.join('\n'), limit)}`, room, room);
  }
}
