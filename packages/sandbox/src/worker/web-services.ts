import { wire } from '../boundary/wire.ts';

const URL_PARTS = [
  'href',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

const INTL_METHODS: Record<string, string[]> = {
  Collator: ['compare', 'resolvedOptions'],
  DateTimeFormat: ['format', 'formatToParts', 'formatRange', 'resolvedOptions'],
  DisplayNames: ['of', 'resolvedOptions'],
  ListFormat: ['format', 'formatToParts', 'resolvedOptions'],
  NumberFormat: ['format', 'formatToParts', 'formatRange', 'resolvedOptions'],
  PluralRules: ['select', 'resolvedOptions'],
  RelativeTimeFormat: ['format', 'formatToParts', 'resolvedOptions'],
};
const LOCALE_METHODS = ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString', 'localeCompare'];

interface Decoding {
  encoding: string;
  fatal: boolean;
  ignoreBOM: boolean;
  stream: boolean;
  id?: number;
}

/** Pure functions of the web platform, lent to one execution so that it gets the real thing and not a copy. */
export function webServices(): object {
  const decoders = new Map<number | undefined, InstanceType<typeof TextDecoder>>();
  let lastDecoder = 0;

  return {
    atob: (text: string) => atob(text),
    btoa: (text: string) => btoa(text),
    parseUrl,
    changeUrl(href: string, part: (typeof URL_PARTS)[number], value: string): object {
      const url = new URL(href);
      if (URL_PARTS.includes(part)) url[part] = value;
      return partsOf(url);
    },
    parseQuery: (query: string) => [...new URLSearchParams(query)],
    formatQuery: (pairs: [string, string][]) => String(new URLSearchParams(pairs)),
    encodeText: (text: string) => wire.encode(new TextEncoder().encode(text)),
    encodingOf: (label: string) => new TextDecoder(label).encoding,
    decodeText(bytes: string, { encoding, fatal, ignoreBOM, stream, id }: Decoding): object {
      const decoder = decoders.get(id) ?? new TextDecoder(encoding, { fatal, ignoreBOM });
      decoders.delete(id);
      const text = decoder.decode(wire.decode(bytes) as Uint8Array, { stream });
      if (!stream) return { text };
      decoders.set(++lastDecoder, decoder);
      return { text, id: lastDecoder };
    },
    intlMethods: () => INTL_METHODS,
    intl,
  };
}

function parseUrl(input: string, base: string | null): object {
  if (!URL.canParse(input, base ?? undefined)) throw new TypeError(`Invalid URL: ${input.slice(0, 200)}`);
  return partsOf(new URL(input, base ?? undefined));
}

function partsOf(url: URL): object {
  return Object.fromEntries([...URL_PARTS, 'origin' as const].map((part) => [part, url[part]]));
}

function intl(kind: string, method: string, input: string): string {
  const [setup, args] = wire.decode(input) as [unknown[], unknown[]];
  const allowed = kind === 'value' ? LOCALE_METHODS : Object.hasOwn(INTL_METHODS, kind) ? INTL_METHODS[kind] : [];
  if (!allowed?.includes(method)) throw new TypeError(`Intl has no ${kind}.${method} here.`);
  const target = kind === 'value' ? setup[0] : Reflect.construct(Reflect.get(Intl, kind), setup);
  return wire.encode(Reflect.apply(Reflect.get(Object(target), method), target, args));
}
