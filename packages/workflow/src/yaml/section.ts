import { closestName } from '@jarvis/core/internal';
import type { Source } from './source.ts';
import { dataOf, type Entry, type Value } from './tree.ts';

/** The keys that a map may have. */
export interface Keys {
  actedOn: readonly string[];
  /** Keys of the format that have no effect, each with what follows from that. */
  notActedOn?: Readonly<Record<string, string>>;
}

export interface Located {
  text: string;
  offset: number;
}

/** A map of the file, read key by key. A value of the wrong kind is refused, and reads as absent. */
export class Section {
  readonly source: Source;
  /** Such as `workflow.research`. Empty at the top. */
  readonly path: string;
  readonly offset: number;
  readonly #entries: ReadonlyMap<string, Entry>;

  constructor(source: Source, path: string, offset: number, entries: ReadonlyMap<string, Entry>) {
    this.source = source;
    this.path = path;
    this.offset = offset;
    this.#entries = entries;
  }

  get keys(): string[] {
    return [...this.#entries.keys()];
  }

  offsetOf(key: string): number {
    return this.#entries.get(key)?.keyOffset ?? this.offset;
  }

  /** Warns of every key that will have no effect. */
  expect({ actedOn, notActedOn = {} }: Keys): this {
    for (const [key, { keyOffset }] of this.#entries) {
      if (actedOn.includes(key)) continue;
      if (Object.hasOwn(notActedOn, key)) {
        this.source.warn(keyOffset, `${this.#label(key)} is not acted on yet: ${notActedOn[key]}.`);
      } else if (!key.startsWith('x-')) {
        const closest = closestName(key, [...actedOn, ...Object.keys(notActedOn)]);
        const advice = closest ? `Did you mean "${closest}"?` : 'Remove it, or start its name with "x-".';
        this.source.warn(keyOffset, `${this.#label(key)} is an unknown key, and is ignored. ${advice}`);
      }
    }
    return this;
  }

  /** Refuses a key that is absent or empty. */
  require(key: string, example: string): this {
    const value = this.#value(key);
    if (value && !isEmpty(value)) return this;
    if (this.#entries.has(key)) {
      this.source.refuse(this.offsetOf(key), `${this.#label(key)} is empty. Write, for example, ${example}`);
      return this;
    }
    const misspelt = this.keys.find((other) => closestName(other, [key]));
    const advice = misspelt ? `It has "${misspelt}". Did you mean "${key}"?` : `Add, for example, ${example}`;
    const owner = this.path ? `"${this.path}"` : 'The file';
    this.source.refuse(this.offsetOf(misspelt ?? key), `${owner} has no "${key}". ${advice}`);
    return this;
  }

  /** A scalar as it was typed, so that `1.10` stays "1.10". */
  text(key: string): string | undefined {
    const value = this.#value(key);
    if (value?.kind === 'scalar') return value.text;
    return value && this.#refuse(key, value, 'text', 'Put it in quotes.');
  }

  /** A list of names, or one name alone. */
  names(key: string): Located[] {
    const value = this.#value(key);
    const items = value?.kind === 'list' ? value.items : value ? [value] : [];
    return items.flatMap((item) => {
      if (item.kind === 'scalar' && !isEmpty(item)) return { text: item.text.trim(), offset: item.offset };
      return this.#refuse(key, item, 'a name or a list of names', `Write it as ${key}: [first, second]`) ?? [];
    });
  }

  /** A key with no value counts as an empty map. */
  section(key: string): Section | undefined {
    if (!this.#entries.has(key)) return undefined;
    const entries = this.#value(key) ? this.#map(key)?.entries : new Map();
    return entries && new Section(this.source, this.#pathOf(key), this.offsetOf(key), entries);
  }

  /** A map of the user's own data. */
  data(key: string): Record<string, unknown> | undefined {
    const value = this.#map(key);
    return value && (dataOf(value) as Record<string, unknown>);
  }

  #map(key: string): Extract<Value, { kind: 'map' }> | undefined {
    const value = this.#value(key);
    if (value?.kind === 'map') return value;
    return value && this.#refuse(key, value, 'a map', 'Write indented "key: value" lines under it, with no dashes.');
  }

  #value(key: string): Value | undefined {
    const value = this.#entries.get(key)?.value;
    return value?.kind === 'scalar' && value.value === null ? undefined : value;
  }

  #refuse(key: string, found: Value, expected: string, remedy: string): undefined {
    const what = found.kind !== 'scalar' ? `a ${found.kind}` : isEmpty(found) ? 'an empty value' : 'a single value';
    return this.source.refuse(
      this.offsetOf(key),
      `${this.#label(key)} must be ${expected}, but holds ${what}. ${remedy}`,
    );
  }

  #pathOf(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }

  #label(key: string): string {
    return `"${this.#pathOf(key)}"`;
  }
}

function isEmpty(value: Value): boolean {
  if (value.kind === 'scalar') return value.value === null || value.text.trim() === '';
  return (value.kind === 'list' ? value.items.length : value.entries.size) === 0;
}
