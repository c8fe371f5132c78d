import { currentScope, redact } from '@jarvis/core/internal';
import type { LlmRequest } from '@jarvis/llm';

const COALESCE_MS = 50;
// A key that was split over two events would escape redaction, so a word is held back until it is whole.
const UNFINISHED_WORD = /[\w-]*$/;
const LONGEST_KEY = 256;

/** Turns the text of one reply into `llm_text` events, at most one in 50 ms. */
export class TextStream {
  readonly #scope = currentScope();
  readonly #turn: number;
  #pending = '';
  #hasEmitted = false;
  #cancelTimer: (() => void) | undefined;

  constructor(turn: number) {
    this.#turn = turn;
  }

  get listeners(): Pick<LlmRequest, 'onText' | 'onRestart'> {
    return { onText: (text) => this.#add(text), onRestart: () => this.#restart() };
  }

  end(): void {
    this.#flush(0);
  }

  #add(text: string): void {
    // Live text arrives inside the call's own step. A recorded reply's arrives in ours.
    if (!this.#scope || currentScope() === this.#scope) return;
    this.#pending += text;
    this.#cancelTimer ??= this.#scope.clock.after(COALESCE_MS, () =>
      this.#flush(UNFINISHED_WORD.exec(this.#pending.slice(-LONGEST_KEY))?.[0].length ?? 0),
    );
  }

  #restart(): void {
    this.#pending = '';
    if (this.#hasEmitted) this.#scope?.emit('llm_text_discarded', { turn: this.#turn });
    this.#hasEmitted = false;
  }

  #flush(heldBack: number): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    const text = this.#pending.slice(0, this.#pending.length - heldBack);
    this.#pending = this.#pending.slice(text.length);
    if (!text || !this.#scope) return;
    this.#hasEmitted = true;
    this.#scope.emit('llm_text', { turn: this.#turn, text: redact(text, this.#scope.settings) });
  }
}
