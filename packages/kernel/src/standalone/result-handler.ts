import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { Settings, TokenUsage } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  decodeText,
  isRecord,
  JarvisError,
  messageOf,
  type Rule,
  resolveSettings,
  rules,
  safeFileName,
  toJson,
} from '@jarvis/core/internal';
import { LocalBlobStorage } from '@jarvis/store';
import { dataPaths, prepareDataFolder } from '@jarvis/store/internal';

export interface ResultHandlerOptions extends Partial<Pick<Settings, 'dataDir' | 'namespace'>> {
  /** In place of `logs/` in the data folder. */
  logDirectory?: string;
}

/** Every field of an `ExecutionResult` is taken, so that one can be spread into it. */
export interface NewResult {
  agentId: string;
  task: string;
  status: 'success' | 'failure';
  code?: string;
  output?: unknown;
  printed?: string;
  error?: string;
  errorType?: string;
  errorCode?: string;
  errorLine?: number;
  executionTimeMs?: number;
  mode?: 'local' | 'remote';
  tokens?: TokenUsage;
  costUsd?: number | null;
  repairs?: number;
  metadata?: Record<string, unknown>;
}

/** What the file holds: plain JSON. */
export interface StoredResult extends NewResult {
  resultId: string;
  /** In ISO 8601. */
  timestamp: string;
}

export interface ResultHandler {
  processResult(result: NewResult): Promise<StoredResult>;
  getResult(resultId: string): Promise<StoredResult | undefined>;
  /** Newest first, and 10 unless `limit` is set. */
  getAgentResults(agentId: string, options?: { limit?: number }): Promise<StoredResult[]>;
}

const OPTION_FIELDS = { logDirectory: rules.name, dataDir: rules.name, namespace: rules.name };
const FIELDS: Record<keyof NewResult, Rule> = {
  agentId: rules.required(rules.name),
  task: rules.required(rules.text),
  status: rules.required(rules.oneOf('success', 'failure')),
  code: rules.text,
  output: rules.anything,
  printed: rules.text,
  error: rules.text,
  errorType: rules.text,
  errorCode: rules.text,
  errorLine: rules.count,
  executionTimeMs: rules.duration,
  mode: rules.oneOf('local', 'remote'),
  tokens: rules.object,
  costUsd: { ...rules.usd, accepts: (usd) => usd === null || rules.usd.accepts(usd) },
  repairs: { expected: 'a whole number from 0', accepts: (count) => count === 0 || rules.count.accepts(count) },
  metadata: rules.object,
};
const RESULT_ID = /^(.+)_(\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d_\d{6}-[\da-f]{8})$/s;

let lastMicroseconds = 0;

export function createResultHandler(options: ResultHandlerOptions = {}): ResultHandler {
  checkOptions('The argument of createResultHandler()', options, OPTION_FIELDS);
  const { logDirectory, ...given } = options;
  const settings = resolveSettings(given);
  const files = new LocalBlobStorage(logDirectory ?? dataPaths(settings).logs);

  const read = async (path: string): Promise<StoredResult | undefined> => {
    const bytes = await files.loadBytes(path);
    return bytes ? parseResult(bytes, join(files.basePath, path)) : undefined;
  };

  return {
    async processResult(result: NewResult): Promise<StoredResult> {
      checkOptions('The argument of processResult()', result, FIELDS);
      const { timestamp, stamp } = nextStamp();
      // Field by field, so that an output which cannot be read does not take the rest with it.
      const fields = Object.entries(result)
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => [name, JSON.parse(toJson(value))]);
      const stored: StoredResult = { resultId: `${result.agentId}_${stamp}`, timestamp, ...Object.fromEntries(fields) };
      if (logDirectory === undefined) prepareDataFolder(settings);
      await files.save(`${prefixOf(result.agentId)}${stamp}.json`, `${JSON.stringify(stored, null, 2)}\n`);
      return stored;
    },

    async getResult(resultId: string): Promise<StoredResult | undefined> {
      checkValue('The id of a result', resultId, rules.name);
      const [, agentId, stamp] = RESULT_ID.exec(resultId) ?? [];
      return agentId === undefined ? undefined : read(`${prefixOf(agentId)}${stamp}.json`);
    },

    async getAgentResults(agentId: string, limits: { limit?: number } = {}): Promise<StoredResult[]> {
      checkValue('The id of an agent', agentId, rules.name);
      checkOptions('The second argument of getAgentResults()', limits, { limit: rules.count });
      const { limit = 10 } = limits;
      const paths = await files.list(prefixOf(agentId));
      const own = paths.filter((path) => path.endsWith('.json') && RESULT_ID.test(path.slice(0, -'.json'.length)));
      const results: StoredResult[] = [];
      // One at a time, since there may be more than a process can have open.
      for (const path of own.slice(-limit).reverse()) {
        const result = await read(path);
        if (result) results.push(result);
      }
      return results;
    },
  };
}

function prefixOf(agentId: string): string {
  const name = safeFileName(agentId);
  return `${name}/${name}_`;
}

/** Stamps sort in the order in which a process made them, and differ from those of every other. */
function nextStamp(): { timestamp: string; stamp: string } {
  const now = Date.now();
  lastMicroseconds = Math.max(lastMicroseconds + 1, now * 1000);
  const second = new Date(Math.floor(lastMicroseconds / 1000)).toISOString().slice(0, 19).replaceAll(':', '-');
  const fraction = String(lastMicroseconds % 1_000_000).padStart(6, '0');
  return { timestamp: new Date(now).toISOString(), stamp: `${second}_${fraction}-${randomBytes(4).toString('hex')}` };
}

function parseResult(bytes: Uint8Array, file: string): StoredResult {
  try {
    const result: unknown = JSON.parse(decodeText(bytes, file));
    if (!isRecord(result)) throw new Error('it is not a JSON object');
    return result as unknown as StoredResult;
  } catch (cause) {
    const message = `The result in ${file} cannot be read: ${messageOf(cause)}. Mend the file, or remove it.`;
    throw new JarvisError('BLOB_STORAGE_FAILED', message, { cause, retryable: false });
  }
}
