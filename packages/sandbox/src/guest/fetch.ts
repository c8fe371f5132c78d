import type { FetchRequest, FetchResponse } from '../execution/host-fetch.ts';
import type { Calls, Guest } from './guest.ts';

type Pair = [string, string];
type HeaderSource = Iterable<Pair> | Record<string, string>;
type Content = string | Uint8Array | undefined;

interface Init {
  method?: string;
  headers?: HeaderSource;
  body?: unknown;
  redirect?: FetchRequest['redirect'];
  signal?: AbortSignal;
  status?: number;
  statusText?: string;
}

export function fetch(guest: Guest): object {
  const codecs = (): Pick<typeof globalThis, 'TextEncoder' | 'TextDecoder'> => guest.load('text');
  const contents = new WeakMap<Body, Content>();
  const lower = (name: string): string => String(name).toLowerCase();

  class Headers {
    #values = new Map<string, string[]>();

    constructor(init?: HeaderSource) {
      const pairs = init && Symbol.iterator in init ? init : Object.entries(init ?? {});
      for (const [name, value] of pairs) this.append(name, value);
    }
    append(name: string, value: string): void {
      this.#values.set(lower(name), [...(this.#values.get(lower(name)) ?? []), String(value).trim()]);
    }
    set(name: string, value: string): void {
      this.delete(name);
      this.append(name, value);
    }
    delete(name: string): void {
      this.#values.delete(lower(name));
    }
    get(name: string): string | null {
      return this.#values.get(lower(name))?.join(', ') ?? null;
    }
    getSetCookie(): string[] {
      return [...(this.#values.get('set-cookie') ?? [])];
    }
    has(name: string): boolean {
      return this.#values.has(lower(name));
    }
    forEach(visit: (value: string, name: string, headers: Headers) => void): void {
      for (const [name, value] of this) visit(value, name, this);
    }
    keys(): IterableIterator<string> {
      return [...this.#values.keys()].sort().values();
    }
    values(): IterableIterator<string> {
      return Array.from(this, ([, value]) => value).values();
    }
    entries(): IterableIterator<Pair> {
      return Array.from(this.keys(), (name): Pair => [name, this.get(name) as string]).values();
    }
    [Symbol.iterator](): IterableIterator<Pair> {
      return this.entries();
    }
    toJSON(): Record<string, string> {
      return Object.fromEntries(this);
    }
  }

  function contentOf(body: unknown, headers: Headers): Content {
    if (body === undefined || body === null) return undefined;
    if (body instanceof ArrayBuffer) return new Uint8Array(body);
    if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
    if (String(body) === '[object Object]')
      throw new TypeError('A body cannot be an object. Use JSON.stringify(body).');
    const isForm = Object(body)[Symbol.toStringTag] === 'URLSearchParams';
    const type = isForm ? 'application/x-www-form-urlencoded' : 'text/plain';
    if (!headers.has('content-type')) headers.set('content-type', `${type};charset=UTF-8`);
    return String(body);
  }

  class Body {
    readonly headers: Headers;

    constructor(body: unknown, headers?: HeaderSource) {
      this.headers = new Headers(headers);
      contents.set(this, contentOf(body, this.headers));
    }
    async text(): Promise<string> {
      const content = contents.get(this) ?? '';
      return typeof content === 'string'
        ? content.replace(/^\ufeff/, '')
        : new (codecs().TextDecoder)().decode(content);
    }
    async json(): Promise<unknown> {
      return JSON.parse(await this.text());
    }
    async bytes(): Promise<Uint8Array> {
      const content = contents.get(this) ?? '';
      return typeof content === 'string' ? new (codecs().TextEncoder)().encode(content) : content.slice();
    }
    async arrayBuffer(): Promise<ArrayBufferLike> {
      return (await this.bytes()).buffer;
    }
  }

  class Request extends Body {
    readonly url: string;
    readonly method: string;
    readonly redirect: FetchRequest['redirect'];
    readonly signal: AbortSignal | undefined;

    constructor(input: unknown, init: Init = {}) {
      const base = input instanceof Request ? input : undefined;
      super(init.body ?? (base && contents.get(base)), init.headers ?? base?.headers);
      this.url = base?.url ?? guest.host<{ href: string }>('parseUrl', String(input), null).href;
      this.method = String(init.method ?? base?.method ?? 'GET').toUpperCase();
      this.redirect = init.redirect ?? base?.redirect ?? 'follow';
      this.signal = init.signal ?? base?.signal;
    }
  }

  class Response extends Body {
    readonly status: number;
    readonly statusText: string;
    readonly ok: boolean;
    url = '';
    redirected = false;

    static json(value: unknown, init: Init = {}): Response {
      const headers = new Headers(init.headers);
      if (!headers.has('content-type')) headers.set('content-type', 'application/json');
      return new Response(JSON.stringify(value), { ...init, headers });
    }
    constructor(body?: unknown, { status = 200, statusText = '', headers }: Init = {}) {
      super(body, headers);
      this.status = status;
      this.statusText = statusText;
      this.ok = status >= 200 && status < 300;
    }
    clone(): Response {
      return received({ ...this, headers: [...this.headers], body: contents.get(this) });
    }
  }

  function received({ body, url = '', redirected = false, ...init }: FetchResponse): Response {
    const response = Object.assign(new Response(undefined, init), { url, redirected });
    contents.set(response, body);
    return response;
  }

  async function send(input: unknown, init?: Init): Promise<Response> {
    const request = new Request(input, init ?? {});
    const { url, method, redirect, signal } = request;
    const plain: FetchRequest = { url, method, redirect, headers: [...request.headers], body: contents.get(request) };
    return received((await guest.load<Calls>('calls').call('fetch', [plain], signal)) as FetchResponse);
  }

  return { fetch: send, Headers, Request, Response };
}
