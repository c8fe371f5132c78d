import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Settings } from '@jarvis/core';
import { JarvisError, messageOf, safeFileName } from '@jarvis/core/internal';

export interface DataPaths {
  /** Nothing, if the store is in memory. */
  database: string | undefined;
  blobs: string;
  traces: string;
  inbox: string;
}

/** Makes the data folder if it is new, and says where things go. Each namespace but the default has its own folders. */
export function prepareDataFolder(settings: Settings): DataPaths {
  const folder = resolve(settings.dataDir);
  try {
    // A folder that was there before may hold the user's own files, which git should go on seeing.
    if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
  } catch (cause) {
    const message = `The data folder ${folder} cannot be made: ${messageOf(cause)}. Set JARVISCORE_DATA_DIR to a writable folder.`;
    // A store in memory needs no folder, and blobs and traces report their own failures.
    if (settings.storeDurability !== 'memory') throw new JarvisError('STORE_UNAVAILABLE', message, { cause });
  }
  const own = settings.namespace === 'default' ? folder : join(folder, 'namespaces', safeFileName(settings.namespace));
  return {
    database: settings.storeDurability === 'memory' ? undefined : join(folder, 'jarvis.db'),
    blobs: resolve(settings.storageBasePath ?? join(own, 'blob_storage')),
    inbox: resolve(settings.hitlInboxDir ?? join(own, 'hitl_inbox')),
    traces: resolve(settings.telemetryTraceDir ?? join(own, 'traces')),
  };
}
