import { type ErrorCode, JarvisError } from '@jarvis/core/internal';

/** Something that is wrong, or worth knowing, at one place in a workflow file. */
export interface WorkflowProblem {
  file: string;
  line: number;
  column: number;
  /** The cause and the remedy. */
  message: string;
}

const MOST_ERRORS = 20;
const MOST_WARNINGS = 100;
const LONGEST_EXCERPT = 100;

export function describeProblem({ file, line, column, message }: WorkflowProblem): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** The text of a workflow file, and the problems found in it so far. Places are offsets into the text. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly #code: ErrorCode;
  // By place and message, since a value behind an alias is read once for each use.
  readonly #errors = new Map<string, WorkflowProblem>();
  readonly #warnings = new Map<string, WorkflowProblem>();
  #warningsLeftOut = 0;

  constructor(file: string, text: string, code: ErrorCode = 'INVALID_WORKFLOW') {
    this.file = file;
    this.text = text;
    this.#code = code;
  }

  get warnings(): WorkflowProblem[] {
    const more = `There are ${this.#warningsLeftOut} more warnings. Mend those above to see them.`;
    return [...inFileOrder(this.#warnings), ...(this.#warningsLeftOut > 0 ? [this.#problemAt(0, more)] : [])];
  }

  /** As `file:line:column`. */
  placeOf(offset: number): string {
    const { file, line, column } = this.#problemAt(offset, '');
    return `${file}:${line}:${column}`;
  }

  warn(offset: number, message: string): void {
    if (this.#warnings.size === MOST_WARNINGS) this.#warningsLeftOut++;
    else this.#warnings.set(offset + message, this.#problemAt(offset, message));
  }

  /** Notes an error and lets reading go on, so that the user sees all of them at once. */
  refuse(offset: number, message: string): undefined {
    this.#errors.set(offset + message, this.#problemAt(offset, message));
    if (this.#errors.size === MOST_ERRORS) throw this.#error();
  }

  /** For an error after which nothing more can be read. */
  fail(offset: number, message: string): never {
    this.refuse(offset, message);
    throw this.#error();
  }

  throwIfRefused(): void {
    if (this.#errors.size > 0) throw this.#error();
  }

  #problemAt(offset: number, message: string): WorkflowProblem {
    const before = this.text.slice(0, offset).split('\n');
    return { file: this.file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1, message };
  }

  #error(): JarvisError {
    const lines = this.text.split('\n');
    const problems = inFileOrder(this.#errors);
    const described = problems.map((problem) => {
      const excerpt = lines[problem.line - 1]?.trimEnd().slice(0, LONGEST_EXCERPT);
      return describeProblem(problem) + (excerpt ? `\n  ${problem.line} | ${excerpt}` : '');
    });
    if (problems.length === MOST_ERRORS) described.push(`Reading stopped at ${MOST_ERRORS} errors.`);
    return new JarvisError(this.#code, described.join('\n'), { details: { problems }, retryable: false });
  }
}

function inFileOrder(problems: Map<string, WorkflowProblem>): WorkflowProblem[] {
  return [...problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}
