// For the other @jarvis packages. Nothing here is promised to users.
export { openSqliteStore } from './sqlite/open.ts';
export { FORMAT_VERSION } from './sqlite/schema.ts';
