import { randomUUID } from 'node:crypto';
import { decode, encode } from '@jarvis/core/internal';
import { shareBudgets } from '../budgets/other-runs.ts';
import type { Engine } from '../engine/engine.ts';
import { encodeOptions } from '../engine/host.ts';
import type { Errand, Origin } from './errand.ts';

/** Gives a message a run of its own on this node, for code that spends from budgets but is no part of any run. */
export async function runPaidMessage(engine: Engine, errand: Errand): Promise<unknown> {
  const [id, createdAt] = [randomUUID(), engine.clock.now()];
  const origin: Origin = { runId: id, createdAt, prefix: '', step: 'message', round: 0, memory: [], isExempt: true };
  const options = encodeOptions({
    kind: 'errand',
    origin,
    accounts: shareBudgets(engine, id),
    isCallerOwned: true,
    isAwaited: true,
  });
  await engine.create({
    id,
    createdAt,
    options,
    workflow: `message:${errand.target}`,
    version: 0,
    requires: [],
    input: encode(errand),
  });
  const { run } = await engine.ending(id);
  if (run.status !== 'completed') throw decode(run.error as string);
  return decode(run.output as string);
}
