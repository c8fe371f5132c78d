import type { Guest } from './guest.ts';

type Pair = [string, string];
type Parts = Record<string, string>;

/** The worker's own URL parser does the work; these classes hold its answers. */
export function url({ host }: Guest): object {
  const owners = new WeakMap<URLSearchParams, (query: string) => void>();
  const lists = new WeakMap<URLSearchParams, Pair[]>();
  const pairsOf = (params: URLSearchParams): Pair[] => lists.get(params) as Pair[];
  const matches = ([key, item]: Pair, name: unknown, value?: unknown): boolean =>
    key === String(name) && (value === undefined || item === String(value));

  function update(params: URLSearchParams, pairs: Pair[]): void {
    lists.set(params, pairs);
    owners.get(params)?.(params.toString());
  }

  class URLSearchParams {
    constructor(init?: string | Iterable<Pair> | Parts) {
      if (typeof init !== 'object' || init === null) lists.set(this, host('parseQuery', String(init ?? '')));
      else {
        const pairs = Symbol.iterator in init ? [...init] : Object.entries(init);
        lists.set(
          this,
          pairs.map(([name, value]) => [String(name), String(value)]),
        );
      }
    }
    get size(): number {
      return pairsOf(this).length;
    }
    get [Symbol.toStringTag](): string {
      return 'URLSearchParams';
    }
    get(name: string): string | null {
      return this.getAll(name)[0] ?? null;
    }
    getAll(name: string): string[] {
      return pairsOf(this).flatMap((pair) => (matches(pair, name) ? [pair[1]] : []));
    }
    has(name: string, value?: string): boolean {
      return pairsOf(this).some((pair) => matches(pair, name, value));
    }
    append(name: string, value: string): void {
      update(this, [...pairsOf(this), [String(name), String(value)]]);
    }
    set(name: string, value: string): void {
      const first = pairsOf(this).findIndex((pair) => matches(pair, name));
      const others = pairsOf(this).filter((pair) => !matches(pair, name));
      others.splice(first < 0 ? others.length : first, 0, [String(name), String(value)]);
      update(this, others);
    }
    delete(name: string, value?: string): void {
      update(
        this,
        pairsOf(this).filter((pair) => !matches(pair, name, value)),
      );
    }
    sort(): void {
      update(
        this,
        pairsOf(this).sort(([a], [b]) => Number(a > b) - Number(a < b)),
      );
    }
    forEach(visit: (value: string, name: string, params: URLSearchParams) => void): void {
      for (const [name, value] of this) visit(value, name, this);
    }
    entries(): IterableIterator<Pair> {
      return pairsOf(this)
        .map((pair): Pair => [...pair])
        .values();
    }
    keys(): IterableIterator<string> {
      return pairsOf(this)
        .map(([name]) => name)
        .values();
    }
    values(): IterableIterator<string> {
      return pairsOf(this)
        .map(([, value]) => value)
        .values();
    }
    [Symbol.iterator](): IterableIterator<Pair> {
      return this.entries();
    }
    toString(): string {
      return host('formatQuery', pairsOf(this));
    }
  }

  class URL {
    #parts: Parts;
    #params: URLSearchParams | undefined;

    static {
      for (const part of 'href origin protocol username password host hostname port pathname search hash'.split(' ')) {
        Object.defineProperty(URL.prototype, part, {
          get(this: URL): string | undefined {
            return this.#parts[part];
          },
          set(this: URL, value: unknown): void {
            this.#parts = host('changeUrl', this.#parts.href, part, String(value));
            if (this.#params) lists.set(this.#params, host('parseQuery', this.#parts.search));
          },
        });
      }
    }
    static parse(input: unknown, base?: unknown): URL | null {
      try {
        return new URL(input, base);
      } catch {
        return null;
      }
    }
    static canParse(input: unknown, base?: unknown): boolean {
      return URL.parse(input, base) !== null;
    }
    constructor(input: unknown, base?: unknown) {
      this.#parts = host('parseUrl', String(input), base === undefined ? null : String(base));
    }
    get searchParams(): URLSearchParams {
      if (!this.#params) {
        this.#params = new URLSearchParams(this.#parts.search);
        owners.set(this.#params, (query) => {
          this.#parts = host('changeUrl', this.#parts.href, 'search', query);
        });
      }
      return this.#params;
    }
    get [Symbol.toStringTag](): string {
      return 'URL';
    }
    toString(): string {
      return this.#parts.href as string;
    }
    toJSON(): string {
      return this.toString();
    }
  }

  return { URL, URLSearchParams };
}
