import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Clock, delay, type NewRun } from '@jarvis/core/internal';
import type { Alarm } from './alarm.ts';
import type { FaultLog } from './fault-log.ts';
import { type CronTrigger, timesOf } from './trigger.ts';

export interface Follower {
  clock: Clock;
  signal: AbortSignal;
  alarm: Alarm;
  faults: FaultLog;
  /** Where the trigger stands now, by all processes' firings. */
  firedUpTo(): Promise<number>;
  prepare(firingId: string, input: unknown): Promise<NewRun>;
  fire(run: NewRun, dueAt: number): Promise<unknown>;
}

const AFTER_FAULT_MS = 5000;

/** Fires a cron trigger from `firedUpTo` on, until the signal fires. Never rejects. */
export async function followSchedule(trigger: CronTrigger, firedUpTo: number, follower: Follower): Promise<void> {
  const { clock, signal, alarm, faults } = follower;
  const { catchUp = 'latest', input = (scheduledAt: Date): unknown => ({ scheduledAt }) } = trigger;
  const following = timesOf(trigger);

  let dueAt = following(catchUp === 'none' ? Math.max(firedUpTo, clock.now()) : firedUpTo);
  while (Number.isFinite(dueAt) && !signal.aborted) {
    let run: NewRun | undefined;
    try {
      await alarm.turnOf(dueAt);
      // If the store cannot say, the firing itself finds out.
      const firedByAny = await follower.firedUpTo().catch(() => firedUpTo);
      if (firedByAny >= dueAt) {
        dueAt = following(firedByAny);
        continue;
      }
      if (catchUp !== 'all') dueAt = latestDue(following, dueAt, clock.now());
      run = await follower.prepare(String(dueAt), typeof input === 'function' ? await input(new Date(dueAt)) : input);
      await follower.fire(run, dueAt);
      faults.clear();
      dueAt = following(dueAt);
    } catch (error) {
      if (signal.aborted) return;
      faults.report(error);
      // A fault of the store passes. One of the input may not, and must not hold up the firings that follow.
      const isGivenUp = !run && (Object(error).retryable === false || following(dueAt) <= clock.now() + AFTER_FAULT_MS);
      if (isGivenUp) dueAt = following(dueAt);
      await (isGivenUp ? nextTurn() : delay(clock, AFTER_FAULT_MS, signal).catch(() => {}));
    }
  }
}

/** The last firing up to `now`. Halving the gap keeps a week of missed seconds quick. */
function latestDue(following: (time: number) => number, first: number, now: number): number {
  let latest = first;
  for (let none = now; following(latest) <= now; ) {
    const middle = Math.floor((latest + none) / 2);
    if (following(middle) <= now) latest = following(middle);
    else none = middle;
  }
  return latest;
}
