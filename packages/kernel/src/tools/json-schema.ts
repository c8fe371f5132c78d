import type { Schema } from '@jarvis/core/internal';

export type JsonSchema = Record<string, unknown>;

type Converter = { input(options: { target: string; libraryOptions: object }): JsonSchema };

const made = new WeakMap<Schema, Promise<JsonSchema>>();

/**
 * What a schema accepts, for a model to read. One that cannot describe itself gives `{}`: values are still checked
 * against it, and the model learns from the errors.
 */
export function jsonSchemaOf(schema: Schema): Promise<JsonSchema> {
  const known = made.get(schema) ?? convert(schema).then(asPlainData, () => ({}));
  made.set(schema, known);
  return known;
}

async function convert(schema: Schema): Promise<JsonSchema> {
  const { vendor, jsonSchema } = schema['~standard'] as { vendor: string; jsonSchema?: Converter };
  if (jsonSchema) return jsonSchema.input({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } });
  if (vendor !== 'zod') return {};
  if ('_zod' in schema) {
    const { toJSONSchema } = await import('zod/v4/core');
    return toJSONSchema(schema as never, { target: 'draft-07', io: 'input', unrepresentable: 'any' }) as JsonSchema;
  }
  const { zodSchema } = await import('@ai-sdk/provider-utils');
  return (await zodSchema(schema as never).jsonSchema) as JsonSchema;
}

function asPlainData({ $schema, ...schema }: JsonSchema): JsonSchema {
  return JSON.parse(JSON.stringify(schema));
}
