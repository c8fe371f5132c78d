import { resolve } from 'node:path';
import { type FunctionInfo, FunctionRegistry, type FunctionStage, sha256 } from '@jarvis/atoms/internal';
import type { Settings } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  JarvisError,
  loadPackage,
  type Rule,
  resolveSettings,
  rules,
  type Store,
  systemClock,
} from '@jarvis/core/internal';
import { openStore } from '@jarvis/store/internal';

export type CodeRegistryOptions = Partial<Pick<Settings, 'dataDir' | 'namespace' | 'storeDurability' | 'redisUrl'>>;

export interface NewCode {
  code: string;
  /** What it does. */
  task: string;
  /** By default it is made from `agentId` and `task`, so that other code for the same task is its next version. */
  name?: string;
  /** Who wrote it. An AutoAgent gives its role. */
  agentId?: string;
  capabilities?: readonly string[];
  /** The outside service that it works with. */
  system?: string;
}

/** One version of a function. */
export interface CodeInfo extends Pick<NewCode, 'task' | 'agentId' | 'system'> {
  /** `name@version`. */
  functionId: string;
  name: string;
  version: number;
  capabilities: string[];
  sha256: string;
  createdAt: Date;
  stage: FunctionStage;
  successes: number;
  failures: number;
}

interface CodeFilter extends Pick<NewCode, 'agentId' | 'capabilities' | 'system'> {
  /** Default 5. */
  limit?: number;
}

export interface CodeRegistry extends AsyncDisposable {
  /** Adds a candidate, and gives its `functionId`. The same code under the same name gives the same id. */
  register(code: NewCode): Promise<string>;
  /** A name alone stands for its latest version that has worked, or else its latest. */
  get(functionId: string): Promise<(CodeInfo & { code: string }) | undefined>;
  /** The best match first. Of `capabilities`, a function needs one. */
  search(query: string, filter?: CodeFilter): Promise<(CodeInfo & { score: number })[]>;
  /** Of each function, the version that its name stands for. */
  list(): Promise<CodeInfo[]>;
  /** Moves a version up or down its stages. */
  recordRun(functionId: string, succeeded: boolean): Promise<CodeInfo>;
  /** Every version stays on record, and none is reused, offered or found by `search` again. */
  forget(name: string): Promise<void>;
  /** Waits for the calls in flight. A program can exit without it. */
  close(): Promise<void>;
}

const OPTION_FIELDS = { dataDir: rules.name, namespace: rules.name, storeDurability: rules.name, redisUrl: rules.name };
const ABOUT = { agentId: rules.name, capabilities: rules.names, system: rules.name };
const FIELDS: Record<keyof NewCode, Rule> = {
  code: rules.required(rules.name),
  task: rules.required(rules.name),
  name: rules.name,
  ...ABOUT,
};
const FUNCTION_ID = /^(.+)@([1-9]\d{0,8})$/;

/** The functions of the store that a mesh with these settings uses. The store is opened at the first call. */
export function createCodeRegistry(options: CodeRegistryOptions = {}): CodeRegistry {
  checkOptions('The argument of createCodeRegistry()', options, OPTION_FIELDS);
  const settings = resolveSettings(options);
  const { use, close } = lendRegistry({ ...settings, dataDir: resolve(settings.dataDir) });

  return {
    async register(given: NewCode): Promise<string> {
      checkOptions('The argument of register()', given, FIELDS);
      const { task: description, agentId: agent, name = nameFor(given), ...rest } = given;
      return shown(await use((registry) => registry.register({ ...rest, name, description, agent }))).functionId;
    },

    async get(functionId: string): ReturnType<CodeRegistry['get']> {
      checkValue('The id of a function', functionId, rules.name);
      const [, name = functionId, version] = FUNCTION_ID.exec(functionId) ?? [];
      const found = await use((registry) => registry.get(name, version ? Number(version) : undefined));
      return found && { ...shown(found), code: found.code };
    },

    async search(query: string, filter: CodeFilter = {}): ReturnType<CodeRegistry['search']> {
      checkOptions('The second argument of search()', filter, { ...ABOUT, limit: rules.count });
      const { agentId: agent, ...rest } = filter;
      const matches = await use((registry) => registry.search(query, { ...rest, agent }));
      return matches.map((match) => ({ ...shown(match), score: match.score }));
    },

    list: async (): Promise<CodeInfo[]> => (await use((registry) => registry.list())).map(shown),

    async recordRun(functionId: string, succeeded: boolean): Promise<CodeInfo> {
      checkValue('The first argument of recordRun()', functionId, {
        expected: 'the functionId of one version, such as "total@1"',
        accepts: (id) => typeof id === 'string' && FUNCTION_ID.test(id),
      });
      checkValue('The second argument of recordRun()', succeeded, rules.flag);
      const [name = '', version] = functionId.split('@');
      return shown(await use((registry) => registry.recordRun(name, Number(version), succeeded)));
    },

    forget: (name: string): Promise<void> => use((registry) => registry.forget(name)),

    close,
    [Symbol.asyncDispose]: close,
  };
}

function lendRegistry(settings: Settings): {
  use<T>(work: (registry: FunctionRegistry) => Promise<T>): Promise<T>;
  close(): Promise<void>;
} {
  const inFlight = new Set<Promise<unknown>>();
  let opening: Promise<Store> | undefined;
  let isClosed = false;
  return {
    async use<T>(work: (registry: FunctionRegistry) => Promise<T>): Promise<T> {
      if (isClosed) {
        throw new JarvisError('STORE_UNAVAILABLE', 'The registry has been closed. Create another to go on.', {
          retryable: false,
        });
      }
      opening ??= openConfiguredStore(settings).catch((error: unknown) => {
        opening = undefined;
        throw error;
      });
      const call = opening.then((store) => work(new FunctionRegistry(store, systemClock)));
      inFlight.add(call);
      return call.finally(() => inFlight.delete(call));
    },
    async close(): Promise<void> {
      isClosed = true;
      await Promise.allSettled(inFlight);
      await (await opening)?.close();
    },
  };
}

async function openConfiguredStore(settings: Settings): Promise<Store> {
  if (!settings.redisUrl) return openStore(settings);
  const redis = await loadPackage('@jarvis/redis', 'REDIS_URL needs', () => import('@jarvis/redis/internal'));
  // The registry has no log. What fails is thrown.
  const ignore = (): void => {};
  return redis.openRedisStore({ settings, logger: { debug: ignore, info: ignore, warn: ignore } });
}

function nameFor({ agentId = 'function', task }: NewCode): string {
  const start = [...agentId.replace(/[^\p{L}\p{N}_-]+/gu, '_')].slice(0, 64).join('');
  return `${start}_${sha256(JSON.stringify([agentId, task])).slice(0, 12)}`;
}

function shown({ description, agent, ...info }: FunctionInfo): CodeInfo {
  return { functionId: `${info.name}@${info.version}`, ...info, task: description, agentId: agent };
}
