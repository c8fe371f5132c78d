import type { AgentStore } from '@jarvis/core';
import { checkValue, journaled, servicesBehind, updateDocument } from '@jarvis/core/internal';
import { flushAthena } from './athena/athena-link.ts';
import { ERASURES, SESSIONS } from './athena/sessions.ts';
import { CODE_COLLECTIONS, codePrefixOf } from './owned-code.ts';
import { OWNED_LOGS, ownerOf, userIdRule } from './owner.ts';
import { blobFolderOf, USER_SUMMARIES } from './tiers/long-term-memory.ts';

/** Removes one user's memories, ledgers, summaries and code, for every role, and cuts off what Athena holds of theirs. */
export async function eraseMemories(agentStore: AgentStore, userId: string | number): Promise<void> {
  const { store, blobStorage } = servicesBehind(agentStore);
  checkValue('The user of eraseMemories()', userId, userIdRule);
  const owner = ownerOf(userId);
  await journaled({ name: 'memory.erase', input: owner.key, mustSettle: true }, async () => {
    await flushAthena(agentStore);
    for (const path of await blobStorage.list(blobFolderOf(owner))) await blobStorage.delete(path);
    await updateDocument<number>(store, ERASURES, owner.key, async (count = 0, others) => {
      for (const collection of [OWNED_LOGS, USER_SUMMARIES, SESSIONS]) {
        for (const { key, value } of await store.listDocuments(collection, `${owner.key}:`)) {
          others.push({ op: 'delete', collection, key });
          if (collection === OWNED_LOGS) others.push({ op: 'deleteLog', log: value });
        }
      }
      for (const collection of CODE_COLLECTIONS) {
        for (const { key } of await store.listDocuments(collection, codePrefixOf(userId)))
          others.push({ op: 'delete', collection, key });
      }
      return count + 1;
    });
  });
}
