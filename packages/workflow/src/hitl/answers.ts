import type { FormField, FormFields, HumanRequest, Resolution } from '@jarvis/core';
import { describeValue, didYouMean, isRecord, JarvisError } from '@jarvis/core/internal';

export type Verdict = Pick<Resolution, 'decision' | 'value'>;

const YES = new Set(['approve', 'approved', 'continue', 'resume', 'yes', 'y', 'true']);
const NO = new Set(['reject', 'rejected', 'deny', 'denied', 'no', 'n', 'false']);

/** Whether a word or a boolean means yes, or nothing if it means neither. */
export function readYesOrNo(answer: unknown): boolean | undefined {
  const word = typeof answer === 'string' || typeof answer === 'boolean' ? String(answer).trim().toLowerCase() : '';
  return YES.has(word) ? true : NO.has(word) ? false : undefined;
}

export function takesYesOrNo({ kind, responseType }: HumanRequest): boolean {
  return kind === 'approval' || responseType === 'confirm';
}

/** What an answer comes to. It is read as people type it, and refused if the request cannot take it. */
export function verdictOf(request: HumanRequest, answer: unknown): Verdict {
  const refuse = (problem: string): never => {
    const details = { requestId: request.id, validChoices: request.choices?.map((choice) => choice.value) };
    throw new JarvisError('INVALID_RESPONSE', `The request "${request.title}" ${problem}`, {
      details,
      retryable: false,
    });
  };
  if (takesYesOrNo(request)) {
    const value =
      readYesOrNo(answer) ??
      readYesOrNo(choiceOf(request, readText(answer) ?? '')) ??
      refuse(`takes yes or no (approved or rejected), but got ${describeValue(answer)}.`);
    return { decision: value ? 'approved' : 'rejected', value };
  }
  if (request.responseType === 'form') return { decision: 'answered', value: readForm(request.fields, answer, refuse) };
  const text = readText(answer) ?? refuse(`takes text, but got ${describeValue(answer)}.`);
  if (!request.choices)
    return { decision: 'answered', value: text.trim() === '' ? refuse('takes text, but the answer is empty.') : text };

  const values = request.choices.map((choice) => choice.value);
  const value = choiceOf(request, text) ?? refuse(`has no choice ${describeValue(text)}.${didYouMean(text, values)}`);
  return { decision: 'answered', value };
}

/** The value of the choice that a text names, by its value or by its label. */
function choiceOf({ choices = [] }: HumanRequest, text: string): string | undefined {
  const values = choices.map((choice) => choice.value);
  return choose(text, values) ?? choices.find(({ label = '' }) => choose(text, [label]))?.value;
}

export function fieldOf(field: FormFields[string]): FormField {
  return typeof field === 'string' ? { type: field } : field;
}

function readForm(fields: FormFields | undefined, answer: unknown, refuse: (problem: string) => never): unknown {
  if (!isRecord(answer))
    return refuse(
      `takes an object${fields ? ` with ${Object.keys(fields).join(', ')}` : ''}, but got ${describeValue(answer)}.`,
    );
  if (!fields) return answer;
  const unknown = Object.keys(answer).find((name) => !Object.hasOwn(fields, name));
  if (unknown !== undefined) refuse(`has no field "${unknown}".${didYouMean(unknown, Object.keys(fields))}`);

  const entries = Object.entries(fields).flatMap(([name, spec]) => {
    const { type, required = true, choices } = fieldOf(spec);
    const given = Object.hasOwn(answer, name) ? answer[name] : undefined;
    if (given == null || readText(given)?.trim() === '') return required ? refuse(`needs a value for "${name}".`) : [];
    const value = choices ? choose(readText(given) ?? '', choices) : READERS[type](given);
    const expected = choices ? `one of ${choices.join(', ')}` : type === 'boolean' ? 'yes or no' : `a ${type}`;
    return [[name, value ?? refuse(`needs ${expected} for "${name}", but got ${describeValue(given)}.`)]];
  });
  return Object.fromEntries(entries);
}

const READERS = { string: readText, boolean: readYesOrNo, number: readNumber };

function readText(answer: unknown): string | undefined {
  return typeof answer === 'string' || typeof answer === 'number' ? String(answer) : undefined;
}

/** "1,5" and "1,500" mean different things in different places, so neither is guessed. */
function readNumber(answer: unknown): number | undefined {
  const text = readText(answer)?.trim() ?? '';
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function choose(text: string, values: readonly string[]): string | undefined {
  const simplify = (word: string): string => word.trim().normalize().toLowerCase();
  return values.find((value) => value === text) ?? values.find((value) => value && simplify(value) === simplify(text));
}
