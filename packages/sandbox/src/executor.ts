import { checkOptions, checkValue, type ErrorCode, resolveSettings, rules, type Settings } from '@jarvis/core/internal';
import type { EngineName } from './boundary/protocol.ts';
import { type Fetch, hostFetch } from './execution/host-fetch.ts';
import { type HostFunction, signalRule } from './execution/run-options.ts';
import { Sandbox } from './sandbox.ts';
import { Workspace } from './workspace/workspace.ts';

type AnyFunction = (...args: never[]) => unknown;

export interface SandboxExecutorOptions {
  /** The default time limit of an execution. */
  timeoutMs?: number;
  /** Settings such as `sandboxEngine` and `sandboxMemoryMb`. Those left out come from the environment. */
  config?: Partial<Settings>;
  /** Functions that code can await. `tools.refund` becomes a method of `tools`. Their arguments are untrusted. */
  functions?: Record<string, AnyFunction>;
  /** Gives code a `fetch`, which reaches whatever this one does. Without it, code has no network. */
  fetch?: Fetch;
  /** Gives code `search.search(query)`, and the other methods of an `InternetSearch` that it has. */
  searchClient?: { search: AnyFunction };
  /** Gives code `files`, `bash` and `git` in this folder. `true` takes the folder from `coderWorkspace`. */
  workspace?: string | boolean;
}

export interface ExecuteOptions {
  timeoutMs?: number;
  /** The code's `context`. Each field is a variable too, unless a global has its name. */
  context?: Record<string, unknown>;
  /** The code's `params`. */
  params?: Record<string, unknown>;
  /** Stops the code. `execute` then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface ExecutionResult {
  status: 'success' | 'failure';
  /** The value of `result`. */
  output: unknown;
  /** What the code wrote to `console`. */
  printed: string;
  error?: string;
  /** The name of the error, such as `TypeError` or `ExecutionTimeout`. */
  errorType?: string;
  errorCode?: ErrorCode;
  /** The line of the code that failed, from 1. */
  errorLine?: number;
  executionTimeMs: number;
  /** Where the code ran. */
  mode: 'local' | 'remote';
}

export interface SandboxExecutor extends AsyncDisposable {
  /** Runs JavaScript in a fresh realm. A failure of the code is a result, not a rejection. */
  execute(code: string, options?: ExecuteOptions): Promise<ExecutionResult>;
  /** The engine in use. */
  engine(): Promise<EngineName>;
  /** Stops running code and ends the processes. A program can exit without it. */
  close(): Promise<void>;
}

export const SEARCH_METHODS = ['search', 'searchWithReport', 'extractContent', 'searchAndExtract'] as const;

const EXECUTOR_FIELDS = {
  timeoutMs: rules.timeout,
  config: rules.object,
  functions: rules.object,
  fetch: rules.callback,
  searchClient: {
    expected: 'an object with a search method',
    accepts: (value: unknown) => typeof Object(value).search === 'function',
  },
  workspace: {
    expected: 'the path of a folder, true or false',
    accepts: (value: unknown) => typeof value === 'boolean' || rules.name.accepts(value),
  },
};
const EXECUTE_FIELDS = { timeoutMs: rules.timeout, context: rules.object, params: rules.object, signal: signalRule };

export function createSandboxExecutor(options: SandboxExecutorOptions = {}): SandboxExecutor {
  checkOptions('The argument of createSandboxExecutor', options, EXECUTOR_FIELDS);
  const folder = typeof options.workspace === 'string' && { coderWorkspace: options.workspace };
  const settings = resolveSettings({ ...options.config, ...folder });
  const workspace = options.workspace ? new Workspace(settings) : undefined;
  const functions = { ...workspace?.functions, ...hostFunctions(options) };
  const sandbox = new Sandbox(settings);
  const close = (): Promise<void> => sandbox.close();

  async function execute(code: string, given: ExecuteOptions = {}): Promise<ExecutionResult> {
    checkOptions('The second argument of execute', given, EXECUTE_FIELDS);
    const { context = {}, params = context.params ?? {}, timeoutMs = options.timeoutMs, signal } = given;
    const outcome = await sandbox.run(code, {
      globals: { ...workspace?.globals, context, params },
      unpack: 'context',
      functions,
      timeoutMs,
      signal,
    });
    const common = { printed: outcome.printed, executionTimeMs: outcome.elapsedMs, mode: outcome.mode };
    if (outcome.ok) return { status: 'success', output: outcome.value, ...common };
    const { message, type, code: errorCode, line } = outcome.failure;
    return {
      status: 'failure',
      output: undefined,
      error: message,
      errorType: type,
      errorCode,
      errorLine: line,
      ...common,
    };
  }

  return { execute, engine: () => sandbox.engine(), close, [Symbol.asyncDispose]: close };
}

function hostFunctions({ functions, fetch, searchClient }: SandboxExecutorOptions): Record<string, HostFunction> {
  const searching = SEARCH_METHODS.flatMap((name): [string, AnyFunction][] => {
    const method: unknown = Object(searchClient)[name];
    return typeof method === 'function' ? [[`search.${name}`, method.bind(searchClient)]] : [];
  });
  const given = { ...Object.fromEntries(searching), ...functions };
  const adapted = Object.entries(given).map(([name, implementation]): [string, HostFunction] => {
    checkValue(`The function "${name}"`, implementation, rules.callback);
    if (name === 'fetch') return [name, hostFetch(implementation as Fetch)];
    return [name, (args) => implementation(...(args as never[]))];
  });
  return { ...Object.fromEntries(adapted), ...(fetch && { fetch: hostFetch(fetch) }) };
}
