export type FunctionStage = 'candidate' | 'verified' | 'golden' | 'forgotten';

export interface TrackRecord {
  stage: FunctionStage;
  successes: number;
  failures: number;
  /** Successes that count towards a stage. A demotion takes some away. */
  credit: number;
  failuresInARow: number;
}

const CREDIT_NEEDED = { candidate: 0, verified: 1, golden: 5 } as const;
const FAILURES_TO_DEMOTE = 2;

export const UNTRIED: TrackRecord = { stage: 'candidate', successes: 0, failures: 0, credit: 0, failuresInARow: 0 };

export function isProven({ stage }: Pick<TrackRecord, 'stage'>): boolean {
  return stage === 'verified' || stage === 'golden';
}

/** One failure may be the world's fault. Two in a row cost a stage, which then has to be earned again. */
export function afterRun(record: TrackRecord, succeeded: boolean): TrackRecord {
  // A run that was under way when it was forgotten must not bring it back.
  if (record.stage === 'forgotten') return record;
  if (succeeded) {
    const credit = record.credit + 1;
    const stage = credit >= CREDIT_NEEDED.golden ? 'golden' : 'verified';
    return { ...record, stage, credit, successes: record.successes + 1, failuresInARow: 0 };
  }
  const failed = { ...record, failures: record.failures + 1, failuresInARow: record.failuresInARow + 1 };
  if (failed.failuresInARow < FAILURES_TO_DEMOTE) return failed;
  const stage = record.stage === 'golden' ? 'verified' : 'candidate';
  return { ...failed, stage, credit: CREDIT_NEEDED[stage], failuresInARow: 0 };
}

/** A run that was counted as a success turns out to have given a wrong result. */
export function afterRetraction(record: TrackRecord): TrackRecord {
  if (record.stage === 'forgotten') return record;
  const credit = Math.max(record.credit - 1, 0);
  const stage = credit >= CREDIT_NEEDED.golden ? 'golden' : credit >= CREDIT_NEEDED.verified ? 'verified' : 'candidate';
  return { ...record, stage, credit, successes: Math.max(record.successes - 1, 0), failures: record.failures + 1 };
}
