import { accessSync, constants, existsSync, lstatSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Settings } from '@jarvis/core';
import { JarvisError, messageOf } from '@jarvis/core/internal';
import { openBackend, withoutCredentials } from '@jarvis/mesh/internal';
import { dataPaths, openSqliteStore } from '@jarvis/store/internal';
import type { Findings } from './findings.ts';
import { partsOf } from './parts.ts';

export interface StoreReport {
  dataFolder: string;
  /** Its address, without the login, if the store is there. */
  redis?: string;
  /** `null` if the store is in memory or in Redis. */
  database: string | null;
  exists: boolean;
  namespace: string;
  durability: Settings['storeDurability'];
}

export async function checkStore(settings: Settings, findings: Findings): Promise<StoreReport> {
  const { namespace, storeDurability: durability } = settings;
  const dataFolder = resolve(settings.dataDir);
  if (settings.redisUrl) {
    await findings.attempt(() => checkWritable(dataFolder));
    const exists = (await findings.attempt(() => openRedis(settings, findings))) ?? false;
    return { dataFolder, redis: withoutCredentials(settings.redisUrl), database: null, exists, namespace, durability };
  }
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

/** What an app would be warned of at its start is a warning here. */
async function openRedis(settings: Settings, findings: Findings): Promise<true> {
  const { store } = await openBackend(partsOf({ ...settings, p2pEnabled: false }, findings));
  await store.close();
  return true;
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
