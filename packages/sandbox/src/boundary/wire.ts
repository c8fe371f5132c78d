export interface WireOptions {
  /** Names the value in errors. */
  what?: string;
  /** The most characters. Past it, encoding throws an error named `TooLargeError`. */
  limit?: number;
  cycles?: boolean;
  /** Writes a label for a function, symbol or promise, where the default is to throw. */
  labels?: boolean;
}

export interface Wire {
  encode(value: unknown, options?: WireOptions): string;
  decode(text: string, options?: Pick<WireOptions, 'cycles'>): unknown;
}

type Tagged = { $: string; v?: unknown };
type Fields = Record<string, unknown>;

/**
 * Values as they cross the boundary: JSON, with `{ $: type, v: data }` for what JSON lacks.
 *
 * The journal's codec will not do here. It shares references and has sparse arrays, so a few bytes from untrusted code
 * could stand for a value that takes the host for ever to walk. This form is a tree: its length bounds that work.
 *
 * Both sides run this function, the sandbox from its source text, so it uses nothing from outside its own body.
 */
export function createWire(): Wire {
  const DEEPEST = 400;
  const LONGEST_BIGINT = 100_000;
  const VIEW = /^(?:(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|DataView)$/;
  const ERROR = /^(?:Type|Range|Syntax|Reference|URI|Eval)Error$/;
  const classes = globalThis as unknown as Record<string, new (from: unknown) => object>;
  const { stringify, parse } = JSON;

  function encode(root: unknown, { what = 'The value', limit = Infinity, cycles, labels }: WireOptions = {}): string {
    const ancestors: object[] = [];
    const path: (string | number)[] = [];
    let size = 0;

    const tooLarge = (): Error =>
      Object.assign(new RangeError(`${what} is over the limit of ${limit} characters.`), { name: 'TooLargeError' });
    const refuse = (problem: string): never => {
      const steps = path.slice(0, 12).map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
      throw new TypeError(`${what} cannot be passed on: ${steps.join('') || 'it'} is ${problem}.`);
    };
    const child = (key: string | number, value: unknown): unknown => {
      path.push(key);
      const packed = pack(value);
      path.pop();
      return packed;
    };
    const items = (list: Iterable<unknown>): unknown[] => Array.from(list, (item, index) => child(index, item));
    const pairs = (from: object, keys: string[]): unknown[] =>
      keys.map((key) => [key, child(key, (from as Fields)[key])]);

    function pack(value: unknown): unknown {
      size += typeof value === 'string' ? value.length + 2 : 1;
      if (size > limit) throw tooLarge();
      if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
      if (typeof value === 'number') {
        if (Object.is(value, -0)) return { $: 'Number', v: '-0' };
        return Number.isFinite(value) ? value : { $: 'Number', v: String(value) };
      }
      if (value === undefined) return { $: 'undefined' };
      if (typeof value === 'bigint') {
        const digits = String(value);
        return digits.length > LONGEST_BIGINT ? refuse('too large a BigInt') : { $: 'BigInt', v: digits };
      }
      if (value instanceof Promise) return labels ? '[Promise]' : refuse('a promise. Await it first');
      if (typeof value !== 'object') return labels ? `[${typeof value}]` : refuse(`a ${typeof value}. Use plain data`);
      const depth = ancestors.indexOf(value);
      if (depth >= 0) return cycles ? { $: 'Ancestor', v: depth } : refuse('a circular reference');
      if (path.length >= DEEPEST) return refuse(`nested more than ${DEEPEST} levels deep`);
      ancestors.push(value);
      const packed = packObject(value);
      ancestors.pop();
      return packed;
    }

    function packObject(value: object): unknown {
      if (Array.isArray(value)) return items(value);
      if (Object.getPrototypeOf(value) !== Object.prototype) {
        const packed = packInstance(value);
        if (packed !== undefined) return packed;
      }
      const keys = Object.keys(value);
      if (keys.includes('$') || keys.includes('__proto__')) return { $: 'Object', v: pairs(value, keys) };
      const fields: Fields = {};
      for (const key of keys) fields[key] = child(key, (value as Fields)[key]);
      return fields;
    }

    function packInstance(value: object): unknown {
      const tag = Object.prototype.toString.call(value).slice(8, -1);
      if (tag === 'Date') return { $: tag, v: String((value as Date).getTime()) };
      if (tag === 'Set') return { $: tag, v: items(value as Set<unknown>) };
      if (tag === 'Map') {
        return {
          $: tag,
          v: Array.from(value as Map<unknown, unknown>, (entry, at) => entry.map((part) => child(at, part))),
        };
      }
      if (tag === 'RegExp') return { $: tag, v: [(value as RegExp).source, (value as RegExp).flags] };
      if (tag === 'URL' || tag === 'URLSearchParams') return { $: tag, v: pack(String(value)) };
      if (tag === 'ArrayBuffer') return packBytes(tag, new Uint8Array(value as ArrayBuffer));
      if (ArrayBuffer.isView(value))
        return packBytes(tag, new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      if (value instanceof Error) {
        // A stack would show the host's paths to the code.
        const keys = new Set([
          'name',
          'message',
          ...Object.keys(value),
          ...['cause', 'errors'].filter((key) => key in value),
        ]);
        keys.delete('stack');
        return { $: 'Error', v: pairs(value, [...keys]) };
      }
      const { toJSON } = value as { toJSON?: () => unknown };
      if (typeof toJSON !== 'function') return undefined;
      // What `toJSON` gives stands in the instance's place.
      ancestors.pop();
      const packed = child('toJSON()', toJSON.call(value));
      ancestors.push(value);
      return packed;
    }

    function packBytes(tag: string, bytes: Uint8Array): Tagged {
      size += bytes.length;
      if (size > limit) throw tooLarge();
      const chunks: string[] = [];
      for (let at = 0; at < bytes.length; at += 8190) {
        chunks.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8190))));
      }
      return { $: tag, v: chunks.join('') };
    }

    const text = stringify(pack(root));
    if (text.length > limit) throw tooLarge();
    return text;
  }

  function decode(text: string, { cycles }: Pick<WireOptions, 'cycles'> = {}): unknown {
    // Only a trusted sender may use cycles, and its plain data needs no second look.
    if (cycles && !text.includes('"$":')) return parse(text);
    const ancestors: object[] = [];

    function fill<T extends object>(container: T, add: (container: T) => void): T {
      if (ancestors.push(container) > DEEPEST) throw new RangeError('The value is nested too deeply');
      add(container);
      ancestors.pop();
      return container;
    }
    const withFields = (target: object, fields: [string, unknown][], hidden: string[] = []): object =>
      fill(target, () => {
        for (const [key, item] of fields) {
          const enumerable = !hidden.includes(key);
          Object.defineProperty(target, key, { value: unpack(item), enumerable, writable: true, configurable: true });
        }
      });

    function unpack(node: unknown): unknown {
      if (typeof node !== 'object' || node === null) return node;
      if (Object.hasOwn(node, '$')) return unpackTagged(node as Tagged);
      return fill(node as Fields, (fields) => {
        const keys = Array.isArray(node) ? node.keys() : Object.keys(node);
        for (const key of keys) if (typeof fields[key] === 'object') fields[key] = unpack(fields[key]);
      });
    }

    function unpackTagged({ $: tag, v: data }: Tagged): unknown {
      const list = data as [string, string][];
      if (tag === 'undefined') return undefined;
      if (tag === 'Number') return Number(data);
      if (tag === 'BigInt' && String(data).length <= LONGEST_BIGINT) return BigInt(String(data));
      if (tag === 'Date') return new Date(Number(data));
      if (tag === 'RegExp') return new RegExp(String(list[0]), String(list[1]));
      if (tag === 'URL') return new URL(String(data));
      if (tag === 'URLSearchParams') return new URLSearchParams(String(data));
      if (tag === 'Ancestor' && cycles) return ancestors[data as number];
      if (tag === 'Object') return withFields({}, list);
      if (tag === 'Set') return fill(new Set(), (set) => list.map((item) => set.add(unpack(item))));
      if (tag === 'Map') return fill(new Map(), (map) => list.map(([key, item]) => map.set(unpack(key), unpack(item))));
      if (tag === 'Error') {
        const [name, message] = list.slice(0, 2).map(([, field]) => String(field)) as [string, string];
        const error = new (classes[ERROR.test(name) ? name : 'Error'] as ErrorConstructor)();
        error.stack = `${name}: ${message}`;
        return withFields(error, list, ['name', 'message', 'cause', 'errors']);
      }
      if (tag !== 'ArrayBuffer' && !VIEW.test(tag)) throw new TypeError('The value is malformed');
      const binary = atob(String(data));
      const bytes = new Uint8Array(binary.length);
      for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
      return tag === 'ArrayBuffer' ? bytes.buffer : new (classes[tag] as Uint8ArrayConstructor)(bytes.buffer);
    }

    return unpack(parse(text));
  }

  return { encode, decode };
}

export const wire = createWire();
