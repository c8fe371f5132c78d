import { resolveSettings } from '@jarvis/core/internal';
import { openRedisStore } from '@jarvis/redis/internal';
import { onTestFinished } from 'vitest';

/** A store that is closed when the test ends, with the warnings that it has logged. */
export async function openStore(redisUrl: string, { patienceMs = undefined, ...options } = {}) {
  const warnings: string[] = [];
  const logger = { debug() {}, info() {}, warn: (...words) => warnings.push(words.at(-1)) };
  const store = await openRedisStore({ settings: resolveSettings({ redisUrl, ...options }, {}), logger }, patienceMs);
  onTestFinished(() => store.close());
  return Object.assign(store, { warnings });
}

export function create(id: string, fields = {}) {
  const run = { id, workflow: 'w', version: 1, requires: [], createdAt: 1, input: '1', options: '{}', ...fields };
  return { op: 'createRun', run, claimed: true } as const;
}

export function record(runId: string, seq: number, fence = 1) {
  return {
    op: 'record',
    lease: { runId, fence },
    record: { seq, key: `s${seq}`, kind: 'done', value: '1', at: 1 },
  } as const;
}
