import { currentScope, type Store } from '@jarvis/core/internal';
import type { Owner } from '../owner.ts';

/** Where one workflow's ledger and summary are kept for one owner. */
export interface Place {
  store: Store;
  workflowId: string;
  owner: Owner;
}

/** Tells places apart in a step's input. It leaves out the id of the current run, which a fork changes. */
export function inputOf({ workflowId, owner }: Place): unknown {
  return [workflowId === currentScope()?.ledgerRunId ? null : workflowId, owner.key];
}
