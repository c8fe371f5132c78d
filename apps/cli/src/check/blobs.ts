import { existsSync } from 'node:fs';
import type { Settings } from '@jarvis/core';
import { dataPaths, findAzureContainer } from '@jarvis/store/internal';
import type { Findings } from './findings.ts';

export interface BlobsReport {
  backend: Settings['storageBackend'];
  /** A folder, or the URL of a container. */
  address: string;
  exists: boolean;
}

export async function checkBlobs(settings: Settings, findings: Findings): Promise<BlobsReport> {
  if (settings.storageBackend === 'azure') return { backend: 'azure', ...(await findAzureContainer(settings)) };
  if (settings.azureStorageConnectionString) {
    findings.warnings.push('AZURE_STORAGE_CONNECTION_STRING is not used. Set STORAGE_BACKEND=azure to use it.');
  }
  const address = dataPaths(settings).blobs;
  return { backend: 'local', address, exists: existsSync(address) };
}
