export { AzureBlobStorage } from './blobs/azure-blob-storage.ts';
export { LocalBlobStorage } from './blobs/local-blob-storage.ts';
