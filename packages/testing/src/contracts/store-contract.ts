import type { Store } from '@jarvis/core/internal';
import { commitCases } from './commits.ts';
import { documentCases } from './documents.ts';
import { logCases, sharedLogCases } from './logs.ts';
import { mailCases } from './mail.ts';
import { runCases } from './runs.ts';
import { schedulingCases } from './scheduling.ts';
import { sharingCases } from './sharing.ts';
import type { OpenStore } from './store-case.ts';

export interface StoreUnderTest {
  /** Makes empty state for one case. Each call of what it gives opens that state as another process would. */
  prepare(): OpenStore | Promise<OpenStore>;
  /** `false` for a store that only one process can open, such as one in memory. */
  isShared: boolean;
}

/** What every store must do, as named cases for any test runner: `for (const { name, run } of ...) test(name, run)`. */
export function storeContract({ prepare, isShared }: StoreUnderTest): { name: string; run(): Promise<void> }[] {
  const groups = [commitCases, runCases, schedulingCases, documentCases, logCases, mailCases];
  if (isShared) groups.push(sharingCases, sharedLogCases);
  return groups
    .flatMap((cases) => Object.entries(cases))
    .map(([name, check]) => ({
      name,
      async run(): Promise<void> {
        const open = await prepare();
        const opened: Store[] = [];
        const openAndTrack: OpenStore = async (namespace) => {
          const store = await open(namespace);
          opened.push(store);
          return store;
        };
        try {
          await check(await openAndTrack('default'), openAndTrack);
        } finally {
          for (const store of opened) await store.close();
        }
      },
    }));
}
