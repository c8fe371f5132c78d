import { isRecord, toText, truncate } from '@jarvis/core/internal';

// `{{id.result}}` is the way to write the text itself, and `${id.result}` is left to the code that a task quotes.
const REFERENCE = /\{(\{[^{}\n]{1,200}\.result\})\}|(?<!\$)\{([^{}\s](?:[^{}\n]{0,199}))\.result\}/g;

const NEAR_REFERENCE =
  /(?<![${])\{([^{}\s.]{1,200})\.(?:output|payload|results|(?:result|output)[.[][^{}\n]{1,200})\}/g;

/** The ids in a task's `{id.result}` references. */
export function referencesIn(task: string): string[] {
  if (!task.includes('.result}')) return [];
  return [...task.matchAll(REFERENCE)].flatMap((match) => match[2] ?? []);
}

/** What looks like a reference and is none, such as `{id.output}` and `{id.result.total}`. */
export function nearReferencesIn(task: string): { text: string; id: string }[] {
  if (!task.includes('}')) return [];
  return [...task.matchAll(NEAR_REFERENCE)].map(([text, id = '']) => ({ text, id }));
}

/** Puts the outputs in. What they hold is text, and is not searched for references again. */
export function fillReferences(task: string, outputs: Record<string, unknown>, limit: number): string {
  if (!task.includes('.result}')) return task;
  return task.replace(REFERENCE, (_whole, literal: string | undefined, id: string) =>
    literal === undefined ? truncate(toText(unwrap(outputs[id])), limit) : literal,
  );
}

function unwrap(output: unknown): unknown {
  return isRecord(output) ? (output.output ?? output.result ?? output) : output;
}
