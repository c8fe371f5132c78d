import { toText, truncate } from '@jarvis/core/internal';
import type { Recollection, UnifiedMemory } from '@jarvis/memory';

interface Note {
  text: string;
  day?: string;
}

/** One part of what is recalled. */
export interface Recalled {
  title: string;
  records: Note[];
}

const MOST_EPISODES = 5;
const LONGEST_EPISODE = 300;
const LONGEST_SUMMARY = 1500;
const MOST_MEMORIES = 3;
const MOST_CANDIDATES = 100;
const MOST_OF_ONE_TASK = 2;
const LONGEST_MEMORY = 1200;

/** The parts that are not empty, in the order in which the model reads them. */
export async function gather(memory: UnifiedMemory, task: string): Promise<Recalled[]> {
  const [events, summary, earlier] = await Promise.all([
    memory.episodic.tail(MOST_EPISODES),
    memory.ltm.loadSummary(),
    fromEarlierRuns(memory, task),
  ]);
  const episodes = events.reverse().map((event) => ({ text: truncate(describe(event), LONGEST_EPISODE) }));
  return [
    { title: 'Lately in this run', records: episodes },
    { title: 'Summary of this workflow', records: summary ? [{ text: truncate(summary, LONGEST_SUMMARY) }] : [] },
    {
      title: 'From earlier tasks',
      records: earlier.map(({ text, day }) => ({ text: truncate(text, LONGEST_MEMORY), day })),
    },
  ].filter(({ records }) => records.length > 0);
}

/** Athena takes a while to make an event searchable, so the store's hits fill the places that it leaves. */
async function fromEarlierRuns(memory: UnifiedMemory, task: string): Promise<Note[]> {
  const limit = MOST_MEMORIES;
  // In turn, so that a server that is down costs one timeout.
  const hits = (await memory.athena?.search(task, { limit })) ?? [];
  const context = await memory.athena?.context(task);
  const stored = withFewRepeats(await memory.recall(task, { limit: MOST_CANDIDATES }));
  const note = (text: string, time: string): Note => ({ text, day: /^\d{4}-\d\d-\d\d/.exec(time)?.[0] });
  const ranked = [
    ...hits.map(({ content, timestamp }) => note(content, timestamp)),
    ...(context?.relevantPages.slice(0, 1) ?? []).map(({ summary, timestamp }) => note(summary, timestamp)),
    ...stored.map(({ text, at }) => note(text, new Date(at).toISOString())),
  ];
  const latest = (context?.stmEvents ?? []).filter(({ type }) => type === 'message').slice(-1);
  const all = [...ranked, ...latest.map(({ content, timestamp }) => note(content, timestamp))];
  const distinct = all.filter(({ text }, at) => all.findIndex((other) => other.text === text) === at);
  return distinct.slice(0, memory.athena ? limit + 1 : limit);
}

/** A task that is done often must not crowd out all else, and for the same params only its latest outcome holds. */
function withFewRepeats(hits: readonly Recollection[]): Recollection[] {
  const asked = ({ text }: Recollection): string | undefined => text.split('\nOutcome: ', 1)[0];
  const task = ({ text }: Recollection): string | undefined => text.split(/\n(?:Params|Outcome): /, 1)[0];
  const latest = hits.filter((hit) => !hits.some((other) => other.at > hit.at && asked(other) === asked(hit)));
  return latest.filter(
    (hit, at) => latest.slice(0, at).filter((other) => task(other) === task(hit)).length < MOST_OF_ONE_TASK,
  );
}

/** A logged turn without its numbers, which would be noise. Any other event as it is. */
function describe(event: Record<string, unknown>): string {
  const { turnId, agentId, action, result, thought } = event;
  if (turnId === undefined || typeof result !== 'string') return toText(event);
  return `${agentId}, ${action ? `${action}: ${result}` : thought}`;
}
