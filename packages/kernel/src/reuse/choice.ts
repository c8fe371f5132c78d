import { fingerprint } from '@jarvis/core/internal';
import { type Inputs, stringsIn } from '../program/inputs.ts';

/** One time that the model chose some code. It holds hashes, and none of the task's data. */
export interface Choice extends Omit<Inputs, 'globals'> {
  /** The fields that the code read then. */
  read: string[];
  result: string;
  /** The strings of the result that are literals in the code. */
  literals: string[];
}

export function choiceOf({ globals, ...inputs }: Inputs, code: string, read: string[], result: unknown): Choice {
  // So that it does not matter which quotes the code uses, or what it escapes.
  const bare = (text: string): string => text.replaceAll('\\', '').replace(/['`]/g, '"');
  const source = bare(code);
  const isLiteral = (text: string): boolean =>
    text.length < code.length && [`"${text}"`, JSON.stringify(text)].some((quoted) => source.includes(bare(quoted)));
  const literals = [...stringsIn(result)].filter(isLiteral).map((text) => fingerprint(text));
  return { ...inputs, read, result: fingerprint(result), literals };
}
