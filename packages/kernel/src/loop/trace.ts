import { currentScope, isRecord, redact, type StepScope, truncate } from '@jarvis/core/internal';

const LONGEST_TEXT = 4000;

/** Emits a trace event whose texts are bounded and hold no provider's key. */
export function trace(scope: StepScope | undefined, type: string, data: Record<string, unknown>): void {
  if (!scope) return;
  const clean = (value: unknown): unknown => {
    if (typeof value === 'string') return truncate(redact(value, scope.settings), LONGEST_TEXT);
    if (Array.isArray(value)) return value.map(clean);
    return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, clean(item)])) : value;
  };
  scope.emit(type, clean(data) as Record<string, unknown>);
}

/** For an event outside any model or tool call, which a replay of the loop would otherwise emit again. */
export async function traceOnce(type: string, data: Record<string, unknown>): Promise<void> {
  await currentScope()?.step({ name: type, input: data }, (scope) => trace(scope, type, data));
}
