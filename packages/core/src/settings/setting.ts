import * as z from 'zod/mini';

/** One setting: how it is named in the environment, what it may hold, and what it is for. */
export interface Setting<T> {
  /** The environment variables that set it. The first that is set wins. */
  env: readonly string[];
  schema: z.ZodMiniType;
  /** Completes "must be ...". */
  expected: string;
  /** Turns the text of an environment variable into what `schema` checks. */
  fromText(text: string): unknown;
  fallback: T;
  description: string;
  choices?: readonly string[];
  /** The variable is in seconds, although the setting is in milliseconds. */
  inSeconds?: boolean;
  /** Never shown in errors or diagnostics. */
  secret?: boolean;
}

type Kind<T> = Pick<Setting<T>, 'schema' | 'expected' | 'fromText' | 'choices' | 'inSeconds' | 'secret'> & {
  /** Carries the type only. */
  holds?: T;
};

const same = (text: string): string => text;
const FLAGS: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  1: true,
  false: false,
  no: false,
  off: false,
  0: false,
};
const nonEmpty = z.string().check(z.minLength(1));

export const text: Kind<string> = { schema: nonEmpty, expected: 'a non-empty string', fromText: same };
export const secret: Kind<string> = { ...text, secret: true };
export const httpUrl: Kind<string> = {
  schema: z.url({ protocol: /^https?$/ }),
  expected: 'a URL that starts with http:// or https://',
  fromText: same,
};
export const flag: Kind<boolean> = {
  schema: z.boolean(),
  expected: 'true or false',
  fromText: (value) => FLAGS[value.toLowerCase()] ?? value,
};
export const list: Kind<readonly string[]> = {
  schema: z.array(nonEmpty),
  expected: 'a list of strings (comma-separated in the environment)',
  fromText: (value) => value.split(',').flatMap((item) => item.trim() || []),
};
/** Milliseconds in code, seconds in the environment. */
export const duration: Kind<number> = {
  schema: z.number().check(z.positive()),
  expected: 'a number above 0',
  fromText: (value) => Number(value) * 1000,
  inSeconds: true,
};

export function wholeNumber(least: number): Kind<number> {
  return { schema: z.int().check(z.minimum(least)), expected: `a whole number from ${least}`, fromText: Number };
}

export function numberBetween(least: number, most: number): Kind<number> {
  const schema = z.number().check(z.minimum(least), z.maximum(most));
  return { schema, expected: `a number from ${least} to ${most}`, fromText: Number };
}

export function oneOf<const T extends string>(...choices: T[]): Kind<T> {
  const fromText = (value: string): string => value.toLowerCase();
  return { schema: z.enum(choices), expected: `one of ${choices.join(', ')}`, fromText, choices };
}

/** A structured value: JSON in the environment. */
export function structured<T>(schema: z.ZodMiniType<T>, expected: string): Kind<T> {
  const fromText = (value: string): unknown => {
    try {
      return JSON.parse(value);
    } catch {
      return value;
    }
  };
  return { schema, expected, fromText };
}

export function setting<T>(kind: Kind<T>, env: string[], description: string): Setting<T | undefined>;
export function setting<T>(kind: Kind<T>, env: string[], description: string, fallback: NoInfer<T>): Setting<T>;
export function setting<T>(kind: Kind<T>, env: string[], description: string, fallback?: T): Setting<T | undefined> {
  return { ...kind, env, description, fallback };
}
