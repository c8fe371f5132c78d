import type { BlobStorage, Settings } from '@jarvis/core';
import { checkValue, JarvisError } from '@jarvis/core/internal';
import { dataPaths } from '../data-folder.ts';
import { AzureBlobStorage } from './azure-blob-storage.ts';
import { containerNameRule, findContainer } from './azure-container.ts';
import { LocalBlobStorage } from './local-blob-storage.ts';

/** The blob storage that these settings name. One in Azure has answered by the time it is returned. */
export async function openBlobStorage(settings: Settings): Promise<BlobStorage> {
  if (settings.storageBackend === 'local') return new LocalBlobStorage(dataPaths(settings).blobs);
  const storage = new AzureBlobStorage(...azureSettings(settings), { namespace: settings.namespace });
  await storage.connect();
  return storage;
}

/** Throws as `openBlobStorage` would, but makes no container. */
export async function findAzureContainer(settings: Settings): Promise<{ address: string; exists: boolean }> {
  const { address, exists } = await findContainer(...azureSettings(settings));
  return { address, exists };
}

function azureSettings({ azureStorageConnectionString, azureStorageContainer }: Settings): [string, string] {
  checkValue('AZURE_STORAGE_CONTAINER', azureStorageContainer, containerNameRule, 'INVALID_SETTING');
  if (azureStorageConnectionString?.trim()) return [azureStorageConnectionString, azureStorageContainer];
  const message = 'STORAGE_BACKEND is azure, but there is no AZURE_STORAGE_CONNECTION_STRING. Set it.';
  throw new JarvisError('INVALID_SETTING', message, { retryable: false });
}
