import { isRecord } from '@jarvis/core/internal';
import type { StepOutcome } from './run-step.ts';

const OUTPUT_CONFIDENCE = 0.8;
const SURE_ENOUGH = 0.7;
const SECRET_NAME = /password|passwd|secret|credential|authorization|(api|private|access)[_-]?key|token$/i;

/** What these steps have found, by name: the fields of their outputs, and what the evaluator added. The later one wins. */
export function factsOf(outcomes: readonly StepOutcome[]): Record<string, unknown> {
  const facts = outcomes.flatMap(({ step, output, evaluation }) => [
    ...Object.entries(fieldsOf(output) ?? { [step.id]: output }).map((fact) => [...fact, OUTPUT_CONFIDENCE] as const),
    ...Object.entries(evaluation.findings).map((fact) => [...fact, evaluation.confidence] as const),
  ]);
  return Object.fromEntries(
    facts
      .filter(([, value, confidence]) => value !== undefined && confidence >= SURE_ENOUGH)
      .map(([name, value]) => [name, SECRET_NAME.test(name) ? '[redacted]' : value]),
  );
}

function fieldsOf(output: unknown): Record<string, unknown> | undefined {
  return isRecord(output) && Object.getPrototypeOf(output) === Object.prototype ? output : undefined;
}
