import { type Account, type Cluster, delay, hasCode, systemClock, type Write } from '@jarvis/core/internal';
import type { Engine } from '../engine/engine.ts';
import type { Scope } from '../engine/scope.ts';
import { post } from '../engine/waits.ts';

// Where nodes have stores of their own, a run's budgets and inbox stay at its home, and other nodes reach them there.

type Charge = Extract<Write, { op: 'charge' }>;
export type Posting = [runId: string, topic: string, body: unknown];

const AGAIN_AFTER_MS = 250;

export function serveHome(engine: Engine, cluster: Cluster): void {
  const { store } = engine;
  cluster.handle<Posting>('run.post', (posting) => postHere(engine, posting));
  cluster.handle<Charge>('account.charge', (charge) => store.commit([charge]));
  cluster.handle<Account>('account.spent', (account) => store.spent(account));
}

export function spentOn({ store, cluster }: Engine, account: Account): Promise<number> {
  return cluster && account.home ? cluster.call(account.home, 'account.spent', account) : store.spent(account);
}

/** Charges every account, or none. A charge whose answer was lost is made again, which errs on the side of the cap. */
export async function reserve(scope: Scope, amount: number): Promise<void> {
  const { host } = scope.run;
  const charged: Account[] = [];
  try {
    for (const [home, accounts] of byHome(scope.accounts)) {
      const charge: Charge = { op: 'charge', accounts, amount, capped: true };
      await (home ? callWhenBack(scope, home, 'account.charge', charge) : host.store.commit([charge]));
      charged.push(...accounts);
    }
  } catch (error) {
    if (charged.length > 0) await host.store.commit([chargeFor(host, charged, -amount)]);
    throw error;
  }
}

/** Gives the write for the accounts in this store, and sends off what is for others. If that is lost, a reservation stays spent. */
export function chargeFor({ cluster, logger }: Engine, all: readonly Account[], amount: number): Charge {
  const groups = byHome(all);
  for (const [home, accounts] of groups) {
    if (!home) continue;
    cluster?.call(home, 'account.charge', { op: 'charge', accounts, amount, capped: false }).catch((err: unknown) => {
      logger.warn({ err }, `A cost could not be charged to the budgets on the node ${home}`);
    });
  }
  return { op: 'charge', accounts: groups.get(undefined) ?? [], amount, capped: false };
}

/** Leaves a message for a run, which is on `node` unless the store is shared. */
export function postTo(scope: Scope, node: string | undefined, ...posting: Posting): Promise<void> {
  const { host } = scope.run;
  return node && !host.cluster?.queue ? callWhenBack(scope, node, 'run.post', posting) : postHere(host, posting);
}

async function postHere(engine: Engine, [runId, topic, body]: Posting): Promise<void> {
  await engine.store.commit([post(runId, topic, engine.clock.now(), body)]);
  await engine.wake(runId);
}

/** Calls a node that may be restarting, until it answers or the scope ends. */
export async function callWhenBack<Result>(
  scope: Scope,
  node: string,
  method: string,
  argument: unknown,
): Promise<Result> {
  const { run } = scope;
  for (;;) {
    try {
      return await (run.host.cluster as Cluster).call<Result>(node, method, argument);
    } catch (error) {
      if (!hasCode(error, 'NODE_UNAVAILABLE') || run.isClosed) throw error;
      if (run.host.cluster?.isGone(node)) run.warnOnce(`The run "${run.id}" waits for the node ${node}, to go on.`);
      await delay(systemClock, AGAIN_AFTER_MS, scope.signal);
    }
  }
}

function byHome(accounts: readonly Account[]): Map<string | undefined, Account[]> {
  const groups = new Map<string | undefined, Account[]>();
  for (const account of accounts) groups.set(account.home, [...(groups.get(account.home) ?? []), account]);
  return groups;
}
