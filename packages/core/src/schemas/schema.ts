import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule } from '../errors/check-arguments.ts';
import { JarvisError } from '../errors/jarvis-error.ts';

/** A schema of zod, Valibot, ArkType or any other library that follows Standard Schema. */
export type Schema<Output = unknown, Input = unknown> = StandardSchemaV1<Input, Output>;

const MOST_ISSUES_LISTED = 5;

export const schemaRule: Rule = {
  expected: 'a Standard Schema, such as one made with zod',
  accepts: (value) => typeof (value as Partial<Schema> | null)?.['~standard']?.validate === 'function',
};

/** The value as the schema gives it back. With no schema, the value itself. `what` names it in the error. */
export async function conform<T>(schema: Schema<T> | undefined, value: unknown, what: string): Promise<T> {
  if (!schema) return value as T;
  const result = await schema['~standard'].validate(value);
  if (!result.issues) return result.value;
  const issues = result.issues.map(({ path = [], message }) => ({
    path: path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.'),
    message,
  }));
  const listed = issues
    .slice(0, MOST_ISSUES_LISTED)
    .map(({ path, message }) => (path ? `${path}: ${message}` : message));
  const more = issues.length > listed.length ? ` (and ${issues.length - listed.length} more)` : '';
  throw new JarvisError('SCHEMA_MISMATCH', `${what} does not fit its schema. ${listed.join('; ')}${more}`, {
    details: { issues },
    retryable: false,
  });
}
