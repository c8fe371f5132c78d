// For the other @jarvis packages. Nothing here is promised to users.
export { createLogger } from './logger.ts';
export { TraceFiles } from './trace-files.ts';
