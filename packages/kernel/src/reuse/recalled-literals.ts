import { toText } from '@jarvis/core/internal';
import { wordsOf } from '@jarvis/memory/internal';

const LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`|(?<![\w$])\d[\d_.]*/g;
// The names of fields, and the labels of a memory's parts, say nothing of the world.
const LABEL = /"[^"\n]{1,60}":|^(?:Task|Params|Outcome):/gm;
// Code is full of these.
const PLAIN_NUMBERS = new Set(['0', '1']);

/** The words and numbers in the code's literals and comments that were recalled, and that the model was not `given`. */
export function recalledIn(code: string, recalled: string, given: readonly unknown[]): string[] {
  const facts = new Set(termsOf(recalled.replace(LABEL, ' ')));
  const written = new Set(termsOf((code.match(LITERAL) ?? []).join(' ')));
  const copied = new Set([...written].filter((term) => facts.has(term) && !PLAIN_NUMBERS.has(term)));
  for (const value of given) {
    if (copied.size === 0) break;
    if (value !== undefined) for (const term of termsOf(toText(value))) copied.delete(term);
  }
  return [...copied];
}

/** A number counts both by its parts and as one, since 1,250 in a text is 1250 in code. */
function termsOf(text: string): string[] {
  const grouped = text.match(/(?<!\d)\d{1,3}(?:[,_]\d{3})+(?:\.\d+)?/g) ?? [];
  return [...wordsOf(text), ...grouped.map((number) => number.replace(/[,_]/g, ''))];
}
