import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Settings } from '@jarvis/core';
import { JarvisError, messageOf, type Store, safeFileName } from '@jarvis/core/internal';
import { openSqliteStore } from './sqlite/open.ts';

export interface DataPaths {
  /** Nothing, if the store is in memory. */
  database: string | undefined;
  blobs: string;
  traces: string;
  inbox: string;
  logs: string;
}

/** The store that these settings name. */
export async function openStore(settings: Settings): Promise<Store> {
  prepareDataFolder(settings);
  const { namespace, storeDurability } = settings;
  return openSqliteStore({ file: dataPaths(settings).database, namespace, fullSync: storeDurability === 'full' });
}

/** Makes the data folder if it is new. */
export function prepareDataFolder(settings: Settings): void {
  const folder = resolve(settings.dataDir);
  try {
    // A folder that was there before may hold the user's own files, which git should go on seeing.
    if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
  } catch (cause) {
    const message = `The data folder ${folder} cannot be made: ${messageOf(cause)}. Set JARVISCORE_DATA_DIR to a writable folder.`;
    // A store in memory needs no folder, and blobs and traces report their own failures.
    if (settings.storeDurability !== 'memory') throw new JarvisError('STORE_UNAVAILABLE', message, { cause });
  }
}

/** Where things go. Each namespace but the default has its own folders. */
export function dataPaths(settings: Settings): DataPaths {
  const folder = resolve(settings.dataDir);
  const own = settings.namespace === 'default' ? folder : join(folder, 'namespaces', safeFileName(settings.namespace));
  return {
    database: settings.storeDurability === 'memory' ? undefined : join(folder, 'jarvis.db'),
    blobs: resolve(settings.storageBasePath ?? join(own, 'blob_storage')),
    inbox: resolve(settings.hitlInboxDir ?? join(own, 'hitl_inbox')),
    logs: join(own, 'logs'),
    traces: resolve(settings.telemetryTraceDir ?? join(own, 'traces')),
  };
}
