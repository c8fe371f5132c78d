import type { HumanRequest } from '@jarvis/core';
import { fingerprint } from '@jarvis/core/internal';
import type { Draft } from './drafts.ts';
import type { StoredRequest } from './request-store.ts';

type Replaced = NonNullable<HumanRequest['replaces']>;

export const REMEDY =
  'If that is not meant, keep it the same each time the code runs: use ctx.now() or ctx.random(), or compute it in a ctx.step().';

/** By the names under which the code gave the fields, and of their whole values, which a stored request cuts. */
export function hashesOf({ kind, title, context = {}, ...rest }: Draft): Record<string, string> {
  const fields = [
    ...Object.entries({ [kind === 'question' ? 'question' : 'title']: title, ...rest }),
    ...Object.entries(context).map(([key, value]) => [`context.${key}`, value] as const),
  ];
  return Object.fromEntries(
    fields.filter(([, value]) => value !== undefined).map(([name, value]) => [name, fingerprint(value).slice(0, 12)]),
  );
}

/** Nothing, unless the earlier request had come to an end of its own and showed something else. */
export function replacedBy({ hashes }: StoredRequest, earlier: StoredRequest | undefined): Replaced | undefined {
  if (!earlier?.request.resolution || earlier.isWithdrawn) return undefined;
  const { requestId, decision } = earlier.request.resolution;
  const before = { ...earlier.hashes };
  const changed = Object.keys({ ...before, ...hashes }).filter((name) => before[name] !== hashes[name]);
  return changed.length === 0 ? undefined : { requestId, decision, changed };
}

export function describeReplaced({ requestId, decision, changed }: Replaced): string {
  return `replaces ${requestId} (${decision}), which differed in: ${changed.join(', ')}`;
}
