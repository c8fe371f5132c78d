import { hash } from 'node:crypto';
import {
  type Clock,
  checkOptions,
  checkValue,
  type Documents,
  decode,
  didYouMean,
  encode,
  JarvisError,
  type Rule,
  rules,
  updateDocument,
} from '@jarvis/core/internal';
import { type FunctionInfo, rank, type SearchOptions } from './search.ts';
import { afterRetraction, afterRun, isProven, type TrackRecord, UNTRIED } from './stages.ts';

export interface NewFunction extends Partial<Pick<FunctionInfo, 'description' | 'system' | 'agent'>> {
  name: string;
  code: string;
  capabilities?: readonly string[];
}

export interface RegisteredFunction extends FunctionInfo {
  code: string;
}

type StoredVersion = FunctionInfo & TrackRecord;

/** By name: how many versions there are. */
const NAMES = 'function-names';
/** By name and version: the facts, which change with each run, and the code, which never does. */
const VERSIONS = 'function-versions';
const CODE = 'function-code';
/** By name and hash: the version that has that code. */
const HASHES = 'function-hashes';

const NAME: Rule = {
  expected: 'up to 128 letters, digits, underscores and hyphens',
  accepts: (name) => typeof name === 'string' && /^[\p{L}\p{N}_-]{1,128}$/u.test(name),
};
const FIELDS: Record<keyof NewFunction, Rule> = {
  name: rules.required(NAME),
  code: rules.required(rules.name),
  description: rules.text,
  system: rules.name,
  capabilities: rules.names,
  agent: rules.name,
};
const SEARCH_FIELDS = { system: rules.name, capabilities: rules.names, agent: rules.name, limit: rules.count };

export function sha256(code: string): string {
  return hash('sha256', code, 'hex');
}

/** Functions in the store, where every process of the namespace finds them. A version is never changed or removed. */
export class FunctionRegistry {
  readonly #store: Documents;
  readonly #clock: Clock;

  constructor(store: Documents, clock: Clock) {
    this.#store = store;
    this.#clock = clock;
  }

  /** Adds a version as a candidate. Code that the name already has gives that version, unless it is forgotten. */
  async register(given: NewFunction): Promise<FunctionInfo> {
    checkOptions('The function to register', given, FIELDS);
    const { name, code, description = '', system, agent, capabilities = [] } = given;
    const facts = { name, description, system, agent, capabilities: [...capabilities], sha256: sha256(code) };
    const byHash = `${name}/${facts.sha256}`;
    let version = 0;
    await updateDocument<number>(this.#store, NAMES, name, async (count = 0, others) => {
      const same = await this.#store.getDocument(HASHES, byHash);
      const known = same && (await this.#info(name, decode(same.value)))?.stage !== 'forgotten';
      version = known ? decode(same.value) : count + 1;
      // Sound code with the right hash also mends a damaged copy.
      const key = keyOf(name, version);
      if ((await this.#store.getDocument(CODE, key))?.value !== encode(code))
        others.push({ op: 'put', collection: CODE, key, value: encode(code) });
      if (known) return Math.max(count, version);
      const stored: StoredVersion = { ...facts, ...UNTRIED, version, createdAt: new Date(this.#clock.now()) };
      others.push(
        { op: 'put', collection: VERSIONS, key, value: encode(stored) },
        { op: 'put', collection: HASHES, key: byHash, value: encode(version) },
      );
      return version;
    });
    return (await this.#info(name, version)) as FunctionInfo;
  }

  /** With no version, the latest that has worked, or else the latest. Throws if the code does not match its hash. */
  async get(name: string, version?: number): Promise<RegisteredFunction | undefined> {
    checkValue('The name of a function', name, rules.name);
    if (version !== undefined) checkValue('The version of a function', version, rules.count);
    const info = version === undefined ? (await this.#best(`${name}/`))[0] : await this.#info(name, version);
    if (!info) return undefined;
    const code = readCode((await this.#store.getDocument(CODE, keyOf(name, info.version)))?.value);
    if (code !== undefined && sha256(code) === info.sha256) return { ...info, code };
    const message = `The code of the function "${name}", version ${info.version}, does not match its SHA-256 hash, so it is not run. Register it again.`;
    throw new JarvisError('FUNCTION_CORRUPT', message, { retryable: false });
  }

  /** Moves the version up or down its stages. */
  recordRun(name: string, version: number, succeeded: boolean): Promise<FunctionInfo> {
    return this.#change(name, version, (before) => afterRun(before, succeeded));
  }

  /** Counts one of the version's successes as a failure. */
  retractSuccess(name: string, version: number): Promise<FunctionInfo> {
    return this.#change(name, version, afterRetraction);
  }

  async #change(name: string, version: number, change: (before: TrackRecord) => TrackRecord): Promise<FunctionInfo> {
    const stored = await updateDocument<StoredVersion>(this.#store, VERSIONS, keyOf(name, version), async (before) => {
      if (before) return { ...before, ...change(before) };
      throw await this.#notFound(name, `There is no version ${version} of a function "${name}".`);
    });
    return infoOf(stored);
  }

  /** Retires every version for good. The same code can be registered again, and starts afresh as a new version. */
  async forget(name: string): Promise<void> {
    checkValue('The name of a function', name, rules.name);
    const versions = await this.#store.listDocuments(VERSIONS, `${name}/`);
    if (versions.length === 0) throw await this.#notFound(name, `There is no function "${name}".`);
    for (const { key, value } of versions) {
      await updateDocument<StoredVersion>(this.#store, VERSIONS, key, (before = decode<StoredVersion>(value)) => ({
        ...before,
        stage: 'forgotten',
      }));
    }
  }

  /** One version of each function, as `get` chooses it, by name. */
  list(): Promise<FunctionInfo[]> {
    return this.#best('');
  }

  async search(query: string, options: SearchOptions = {}): Promise<(FunctionInfo & { score: number })[]> {
    checkValue('The query', query, rules.text);
    checkOptions('The options of search()', options, SEARCH_FIELDS);
    return rank(await this.list(), query, options);
  }

  async #notFound(name: string, message: string): Promise<JarvisError> {
    const names = (await this.list()).map((info) => info.name);
    return new JarvisError('FUNCTION_NOT_FOUND', message + didYouMean(name, names), { retryable: false });
  }

  async #info(name: string, version: number): Promise<FunctionInfo | undefined> {
    const document = await this.#store.getDocument(VERSIONS, keyOf(name, version));
    return document && infoOf(decode(document.value));
  }

  async #best(prefix: string): Promise<FunctionInfo[]> {
    const best = new Map<string, FunctionInfo>();
    for (const { value } of await this.#store.listDocuments(VERSIONS, prefix)) {
      const info = infoOf(decode(value));
      const other = best.get(info.name);
      if (!other || isProven(info) || !isProven(other)) best.set(info.name, info);
    }
    return [...best.values()];
  }
}

/** Padded, so that versions are listed in order. */
function keyOf(name: string, version: number): string {
  return `${name}/${String(version).padStart(9, '0')}`;
}

function infoOf({ credit, failuresInARow, ...info }: StoredVersion): FunctionInfo {
  return info;
}

function readCode(stored: string | undefined): string | undefined {
  try {
    const code = decode(stored ?? 'null');
    return typeof code === 'string' ? code : undefined;
  } catch {
    return undefined;
  }
}
