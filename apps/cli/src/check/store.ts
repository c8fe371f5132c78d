import { accessSync, constants, existsSync, lstatSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Settings } from '@jarvis/core';
import { JarvisError, messageOf } from '@jarvis/core/internal';
import { dataPaths, openSqliteStore } from '@jarvis/store/internal';
import type { Findings } from './findings.ts';

export interface StoreReport {
  dataFolder: string;
  /** `null` if the store is in memory. */
  database: string | null;
  exists: boolean;
  namespace: string;
  durability: Settings['storeDurability'];
}

export async function checkStore(settings: Settings, findings: Findings): Promise<StoreReport> {
  const { namespace, storeDurability: durability } = settings;
  const dataFolder = resolve(settings.dataDir);
  const { database = null } = dataPaths(settings);
  const exists = database !== null && existsSync(database);
  await findings.attempt(async () => {
    if (database) checkWritable(dataFolder);
    // In place of a database that is not there yet, one in memory shows that SQLite loads.
    const store = await openSqliteStore({ file: exists ? database : undefined, namespace });
    await store.close();
  });
  return { dataFolder, database, exists, namespace, durability };
}

/** Looks at the nearest folder that exists, and so makes none. */
function checkWritable(folder: string): void {
  try {
    let nearest = folder;
    while (!lstatSync(nearest, { throwIfNoEntry: false }) && dirname(nearest) !== nearest) nearest = dirname(nearest);
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK | constants.X_OK);
  } catch (cause) {
    const message = `The data folder ${folder} cannot be used: ${messageOf(cause)}. Set JARVISCORE_DATA_DIR to a writable folder.`;
    throw new JarvisError('STORE_UNAVAILABLE', message, { cause });
  }
}
