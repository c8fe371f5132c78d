import { didYouMean } from '@jarvis/core/internal';
import type { ParsedNode, Scalar, YAMLMap } from 'yaml';
import { yaml } from './library.ts';
import { DEEPEST, parseYaml, refusePastedText, TOO_DEEP } from './parse.ts';
import type { Source } from './source.ts';

/** A YAML value that knows its place in the file. Aliases and merge keys are resolved. */
export type Value = Extent &
  (
    | { kind: 'scalar'; value: unknown; text: string }
    | { kind: 'list'; items: Value[] }
    | { kind: 'map'; entries: Map<string, Entry> }
  );

export interface Entry {
  keyOffset: number;
  value: Value;
}

/** `size` is about the length that the value would have as text, with every alias written out. */
interface Extent {
  offset: number;
  size: number;
  depth: number;
}

const LARGEST_EXPANDED = 4_000_000;
const SIZE_OF_A_VALUE = 4;

export function readTree(source: Source): Value {
  return new TreeReader(source).read(parseYaml(source), 0);
}

/** The value as plain data. */
export function dataOf(value: Value): unknown {
  if (value.kind === 'scalar') return value.value;
  if (value.kind === 'list') return value.items.map(dataOf);
  return Object.fromEntries([...value.entries].map(([key, entry]) => [key, dataOf(entry.value)]));
}

/** An alias shares the value of its anchor, so one that would expand without end is measured and never built. */
class TreeReader {
  readonly #source: Source;
  readonly #anchors = new Map<string, Value>();

  constructor(source: Source) {
    this.#source = source;
  }

  read(node: ParsedNode | null, emptyAt: number): Value {
    if (!node) return { kind: 'scalar', value: null, text: '', offset: emptyAt, size: SIZE_OF_A_VALUE, depth: 0 };
    const { isAlias, isMap, isSeq } = yaml();
    const [offset] = node.range;
    if (isAlias(node)) return this.#anchored(node.source, offset);

    let value: Value;
    if (isMap(node)) value = this.#map(node);
    else if (isSeq(node)) {
      const items = node.items.map((item) => this.read(item, offset));
      value = { kind: 'list', items, ...this.#extent(offset, items) };
    } else value = this.#scalar(node);
    if (node.anchor) this.#anchors.set(node.anchor, value);
    return value;
  }

  #anchored(name: string, offset: number): Value {
    const value = this.#anchors.get(name);
    if (value) return value;
    const advice = didYouMean(name, this.#anchors.keys()) || ' If it is meant as text, put it in quotes.';
    return this.#source.fail(offset, `The alias *${name} has no anchor &${name} that ends before it.${advice}`);
  }

  #scalar({ value, source: text, type, range: [offset] }: Scalar.Parsed): Value {
    if (type === 'PLAIN' && /^[“„‘]/.test(text)) {
      this.#source.warn(offset, 'Curly quotes are kept as part of the text. To quote it, use straight ones.');
    }
    // A long id would lose its last digits as a number.
    const isInexact = /^[-+]?\d+$/.test(text) && typeof value === 'number' && !Number.isSafeInteger(value);
    const size = SIZE_OF_A_VALUE + text.length;
    return { kind: 'scalar', value: isInexact ? BigInt(text) : value, text, offset, size, depth: 0 };
  }

  #map({ items, range: [offset] }: YAMLMap.Parsed): Value {
    const entries = new Map<string, Entry>();
    const merged: Value[] = [];
    const parts: Value[] = [];
    for (const pair of items) {
      const key = this.read(pair.key, offset);
      const value = this.read(pair.value, key.offset);
      const name = key.kind === 'scalar' ? key.text : '';
      parts.push(key, value);
      if (/^[\s\u200b]|:\s/.test(name)) refusePastedText(this.#source);
      if (name === '<<') merged.push(value);
      else if (name === '__proto__') this.#source.refuse(key.offset, 'A key cannot be "__proto__". Rename it.');
      else if (entries.has(name))
        this.#source.refuse(key.offset, `The key "${name}" is repeated. Remove or rename one.`);
      else entries.set(name, { keyOffset: key.offset, value });
    }
    const extent = this.#extent(offset, parts);
    for (const other of merged.flatMap((value) => (value.kind === 'list' ? value.items : value))) {
      if (other.kind !== 'map')
        this.#source.fail(offset, 'The merge key "<<" takes only maps. Give it an alias of one.');
      for (const [name, entry] of other.entries) if (!entries.has(name)) entries.set(name, entry);
    }
    return { kind: 'map', entries, ...extent };
  }

  #extent(offset: number, parts: readonly Value[]): Extent {
    const size = parts.reduce((sum, part) => sum + part.size, SIZE_OF_A_VALUE);
    const depth = parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1;
    if (size > LARGEST_EXPANDED) this.#source.fail(offset, 'Aliases expand this value past 4 MB. Use fewer of them.');
    if (depth > DEEPEST) this.#source.fail(offset, TOO_DEEP);
    return { offset, size, depth };
  }
}
