import { toJson } from '@jarvis/core/internal';
import { type Line, render, yellow } from './text.ts';

/** A standard stream. All that the commands say goes through here, so no user's text can steer the terminal. */
export class Output {
  readonly stream: NodeJS.WriteStream;

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
  }

  get isTerminal(): boolean {
    return Boolean(this.stream.isTTY) && process.env.TERM !== 'dumb';
  }

  get hasColours(): boolean {
    return this.isTerminal && this.stream.hasColors();
  }

  /** `COLUMNS` gives it for output that is no terminal. */
  get columns(): number {
    return this.stream.columns || Math.floor(Number(process.env.COLUMNS)) || 100;
  }

  printJson(value: unknown): void {
    this.printAll(toJson(value, 2).split('\n'));
  }

  print(...lines: Line[]): void {
    this.printAll(lines);
  }

  /** For more lines than a call can have arguments. */
  printAll(lines: readonly Line[]): void {
    const { hasColours } = this;
    this.stream.write(lines.map((line) => `${render(line, hasColours)}\n`).join(''));
  }
}

export const out = new Output(process.stdout);
export const err = new Output(process.stderr);

export function warn(message: string): void {
  err.print([yellow('warning: '), message]);
}
