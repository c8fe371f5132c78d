import { conform, hasCode, type Schema } from '@jarvis/core/internal';

/** The output as the agent's schema gives it back, or else what is wrong with it. */
export async function checkOutput(
  schema: Schema | undefined,
  value: unknown,
): Promise<{ output?: unknown; problem?: string }> {
  try {
    return { output: await conform(schema, value, 'The answer') };
  } catch (error) {
    if (hasCode(error, 'SCHEMA_MISMATCH')) return { problem: error.message };
    throw error;
  }
}
