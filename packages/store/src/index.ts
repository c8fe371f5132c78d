export { LocalBlobStorage } from './blobs/local-blob-storage.ts';
