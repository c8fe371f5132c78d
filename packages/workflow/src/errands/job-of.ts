import { type Cluster, decode, encode, type JournalRecord } from '@jarvis/core/internal';
import { encodeOptions, type RetryNote } from '../engine/host.ts';
import type { Scope } from '../engine/scope.ts';
import { REQUESTED } from '../hitl/marks.ts';
import { BLAMED, CHILD, CHILD_COST, escapeName, PASSED, pathOf, RETRIED } from '../journal/keys.ts';
import { agentOffer } from '../runs/offers.ts';
import { derivedRunId } from '../runs/run-id.ts';
import type { Errand, Job, Origin } from './errand.ts';

/** The same for every attempt at a step, and in every process. */
export function errandIdOf(scope: Scope): string {
  return derivedRunId(stepNameOf(scope), scope.idempotencyKey.slice(0, 20));
}

export async function jobOf(scope: Scope, errand: Errand, round: number, isExempt: boolean): Promise<Job> {
  const { run, userId } = scope;
  const { queue, nodeId } = run.host.cluster as Cluster;
  const home = queue ? undefined : nodeId;
  const step = stepNameOf(scope);
  const origin: Origin = { ...scope.identity, step, round, ...(home && { home }), memory: [...run.memory], isExempt };
  const options = encodeOptions({
    kind: 'errand',
    origin,
    userId,
    // Alerts are raised where the budget is.
    accounts: home ? scope.accounts.map(({ alertAt, ...account }) => ({ home, ...account })) : scope.accounts,
    ancestors: [...(run.options.ancestors ?? []), run.id],
    path: scope.path.slice(0, -1),
  });
  const { target } = errand;
  const id = errandIdOf(scope);
  // What was recorded after the step became an errand came from that errand.
  const wasBegunHere = run.journal.wasBegun(scope.prefix, run.journal.latest(CHILD + id)?.seq);
  const input = encode(errand, `The task for "${target}"`);
  const fields = { workflow: `remote:${target}`, version: 0, requires: [agentOffer(target)], input, options };
  return {
    run: { ...fields, id, parentId: run.id, createdAt: scope.clock.now() },
    records: wasBegunHere ? await recordsSoFar(scope, `${escapeName(step)}/`) : [],
  };
}

function stepNameOf({ prefix, stepId }: Scope): string {
  return pathOf(prefix.slice(0, -1)).at(-1) ?? stepId ?? 'step';
}

/** A former owner of the run had the agent, and began the step itself. What it recorded goes along, under the errand's keys. */
async function recordsSoFar({ run, prefix, freshAfter, clock }: Scope, theirs: string): Promise<JournalRecord[]> {
  const moved = (key: string): string | undefined =>
    key.startsWith(prefix) ? theirs + key.slice(prefix.length) : undefined;
  const records = (await run.host.store.readJournal(run.id)).flatMap((record): JournalRecord | [] => {
    const { key, kind, value } = record;
    // Costs are counted in the parent already.
    if (kind === 'cost' || key.endsWith(CHILD_COST)) return [];
    if (key.startsWith(PASSED) || key.startsWith(BLAMED)) return record;
    if (key.startsWith(REQUESTED)) {
      const place = moved(decode(value));
      return place ? { ...record, value: encode(place) } : [];
    }
    if (key.startsWith(CHILD)) {
      const note = decode<{ prefix: string }>(value);
      const place = note.prefix === prefix ? undefined : moved(note.prefix);
      return place ? { ...record, value: encode({ ...note, prefix: place }) } : [];
    }
    const own = moved(key);
    return own ? { ...record, key: own } : [];
  });
  if (freshAfter === 0) return records;
  const value = encode({ lastMessageId: 0 } satisfies RetryNote);
  const retried: JournalRecord = { seq: freshAfter, key: RETRIED, kind: 'note', value, at: clock.now() };
  return [...records, retried].sort((a, b) => a.seq - b.seq);
}
