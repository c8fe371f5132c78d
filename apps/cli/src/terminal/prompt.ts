import { createInterface, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import type { Output } from './output.ts';
import { type Line, render } from './text.ts';

/** Reads lines from the terminal. What anyone prints meanwhile stays above the line that is being typed. */
export class Prompt {
  /** Ctrl-C or Ctrl-D was pressed. */
  wasLeft = false;
  readonly #output: Output;
  readonly #reader: Interface;
  readonly #lines: AsyncIterator<string>;
  readonly #write: (text: string) => unknown;
  readonly #restorers: (() => void)[];
  #isShown = false;
  #isClosed = false;

  constructor(output: Output) {
    const write = output.stream.write.bind(output.stream);
    const screen = new Writable({
      write: (chunk: Buffer, _encoding, done): void => {
        write(chunk);
        done();
      },
    });
    Object.defineProperty(screen, 'columns', { get: () => output.stream.columns || undefined });
    this.#output = output;
    this.#write = write;
    this.#reader = createInterface({ input: process.stdin, output: screen, terminal: output.isTerminal, prompt: '' });
    this.#lines = this.#reader[Symbol.asyncIterator]();
    this.#restorers = [process.stdout, process.stderr].filter(({ isTTY }) => isTTY).map((each) => this.#makeWay(each));
    this.#reader.on('line', () => {
      this.#isShown = false;
    });
    this.#reader.on('close', () => {
      this.wasLeft = !this.#isClosed;
      this.close();
    });
    // While keys are read one by one, the terminal sends no signal for Ctrl-C.
    this.#reader.on('SIGINT', () => {
      this.#reader.close();
      process.kill(process.pid, 'SIGINT');
    });
  }

  /** Gives nothing once the prompt is closed. */
  async ask(question: Line): Promise<string | undefined> {
    if (!this.#isClosed) {
      this.#reader.setPrompt(render(question, this.#output.hasColours));
      this.#reader.prompt(true);
      this.#isShown = true;
    }
    const { done, value } = await this.#lines.next();
    return done ? undefined : value;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (this.#isShown) this.#write('\n');
    for (const restore of this.#restorers) restore();
    this.#reader.close();
  }

  #makeWay(stream: NodeJS.WriteStream): () => void {
    const original = stream.write;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      if (!this.#isShown || chunk.length === 0) return Reflect.apply(original, stream, [chunk, ...rest]);
      // The reader redraws from as many rows above the cursor as it has wrapped over.
      const { rows } = this.#reader.getCursorPos();
      this.#write(this.#output.isTerminal ? `\r${rows > 0 ? `\x1b[${rows}A` : ''}\x1b[J` : '\n');
      const result: boolean = Reflect.apply(original, stream, [chunk, ...rest]);
      this.#write('\n'.repeat(rows + (Buffer.from(chunk).at(-1) === 0x0a ? 0 : 1)));
      this.#reader.prompt(true);
      return result;
    };
    return (): void => {
      stream.write = original;
    };
  }
}
