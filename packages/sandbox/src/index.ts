export {
  createSandboxExecutor,
  type ExecuteOptions,
  type ExecutionResult,
  type SandboxExecutor,
  type SandboxExecutorOptions,
} from './executor.ts';
