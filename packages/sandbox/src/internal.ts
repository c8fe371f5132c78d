// For the other @jarvis packages. Nothing here is promised to users.
export type { EngineName } from './boundary/protocol.ts';
export type { RunOutcome } from './execution/execution.ts';
export type { CodeFailure } from './execution/failures.ts';
export {
  type Fetch,
  type FetchRequest,
  type FetchResponse,
  hostFetch,
  LARGEST_BODY_BYTES,
  readBody,
} from './execution/host-fetch.ts';
export type { CallError, HostCall, HostFunction, HostReply, Recorder, RunOptions } from './execution/run-options.ts';
export { SEARCH_METHODS } from './executor.ts';
export { type SandboxServer, serveSandbox } from './remote/server.ts';
export { Sandbox } from './sandbox.ts';
export { type FilesWritten, filesWritten, type RecordedCall } from './workspace/files-written.ts';
export { Workspace } from './workspace/workspace.ts';
