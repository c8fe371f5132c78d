// For the other @jarvis packages. Nothing here is promised to users.
export { findAzureContainer, openBlobStorage } from './blobs/open-blob-storage.ts';
export { type DataPaths, dataPaths, openStore, prepareDataFolder } from './data-folder.ts';
export { openSqliteStore } from './sqlite/open.ts';
export { FORMAT_VERSION } from './sqlite/schema.ts';
