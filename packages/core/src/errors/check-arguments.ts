import type { ErrorCode } from './codes.ts';
import { describeValue } from './describe.ts';
import { didYouMean } from './did-you-mean.ts';
import { JarvisError } from './jarvis-error.ts';

/** What one field of an options object may hold. `expected` completes "must be ...". */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  required?: boolean;
  choices?: readonly string[];
}

const rule = (expected: string, accepts: (value: unknown) => boolean): Rule => ({ expected, accepts });
const isAmount = (value: unknown): value is number => typeof value === 'number' && Number.isFinite(value) && value >= 0;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isName(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

export const rules = {
  anything: rule('anything', () => true),
  text: rule('a string', (value) => typeof value === 'string'),
  name: rule('a non-empty string', isName),
  names: rule('an array of non-empty strings', (value) => Array.isArray(value) && value.every(isName)),
  flag: rule('true or false', (value) => typeof value === 'boolean'),
  count: rule('a whole number from 1', (value) => Number.isInteger(value) && (value as number) >= 1),
  duration: rule('a number of milliseconds, 0 or more', isAmount),
  timeout: rule('a number of milliseconds above 0', (value) => typeof value === 'number' && value > 0),
  usd: rule('an amount of US dollars, 0 or more', isAmount),
  fraction: rule('a number from 0 to 1', (value) => isAmount(value) && value <= 1),
  object: rule('an object', isRecord),
  list: rule('an array', Array.isArray),
  callback: rule('a function', (value) => typeof value === 'function'),
  oneOf: (...choices: string[]): Rule => ({
    ...rule(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string)),
    choices,
  }),
  required: (base: Rule): Rule => ({ ...base, required: true }),
};

export function checkValue(label: string, value: unknown, wanted: Rule, code: ErrorCode = 'INVALID_ARGUMENT'): void {
  if (wanted.accepts(value)) return;
  const hint = wanted.choices && typeof value === 'string' ? didYouMean(value, wanted.choices) : '';
  const advice = hint.startsWith(' Did') ? hint : '';
  const message = `${label} must be ${wanted.expected}, but is ${describeValue(value)}.${advice}`;
  throw new JarvisError(code, message, { retryable: false });
}

/** Refuses unknown and ill-typed fields. Cheap enough to run on every step. */
export function checkOptions(
  label: string,
  options: unknown,
  fields: Readonly<Record<string, Rule>>,
  code: ErrorCode = 'INVALID_ARGUMENT',
): void {
  checkValue(label, options, rules.object, code);
  const given = options as Record<string, unknown>;
  for (const key in given) {
    if (Object.hasOwn(fields, key)) continue;
    const message = `${label} has an unknown field "${key}".${didYouMean(key, Object.keys(fields))}`;
    throw new JarvisError(code, message, { retryable: false });
  }
  for (const key in fields) {
    const wanted = fields[key] as Rule;
    if (given[key] === undefined ? wanted.required : !wanted.accepts(given[key])) {
      checkValue(`${label}: "${key}"`, given[key], wanted, code);
    }
  }
}
