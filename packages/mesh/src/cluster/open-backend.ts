import type { ClusterParts, JobQueue, Store, Transport } from '@jarvis/core/internal';
import { openStore } from '@jarvis/store/internal';

export interface Backend {
  store: Store;
  /** Unless this node is alone. */
  transport?: Transport;
  queue?: JobQueue;
}

/** Where the settings put state, work and messages. */
export async function openBackend({ settings }: ClusterParts): Promise<Backend> {
  return { store: await openStore(settings) };
}
