import type { Persona } from '@jarvis/core/internal';
import { readTextFile } from '../yaml/read-file.ts';
import { Section } from '../yaml/section.ts';
import { describeProblem, Source } from '../yaml/source.ts';
import { type Entry, readTree, type Value } from '../yaml/tree.ts';
import { renderPersona } from './render.ts';

const CODE = 'INVALID_PERSONA';
const KEYS = ['role', 'expertise', 'domain_facts', 'owns', 'sops', 'escalates_to', 'default_kernel_role'];

/** Throws for a file that is broken. `role` is the heading, unless the file gives one. */
export function readPersona(file: string, role: string): { persona: Persona; warnings: string[] } {
  const source = new Source(file, readTextFile(file, { unreadable: CODE, tooLarge: CODE }), CODE);
  const { entries, offset } = topOf(source);
  const top = new Section(source, '', offset, entries).expect({ actedOn: KEYS });
  const list = (key: string): string[] => {
    const entry = entries.get(key);
    if (entry?.value.kind !== 'map') return linesOf(entry?.value);
    const message = `"${key}" must be a list, but holds a map. Start each line under it with a dash and a space.`;
    return source.refuse(entry.keyOffset, message) ?? [];
  };

  const block = renderPersona({
    role: top.text('role')?.trim() || role,
    expertise: list('expertise'),
    facts: linesOf(entries.get('domain_facts')?.value),
    owns: list('owns'),
    procedures: list('sops'),
    escalatesTo: list('escalates_to'),
  });
  const name = top.text('default_kernel_role')?.trim();
  source.throwIfRefused();
  const kernelRole = name && { name, place: source.placeOf(top.offsetOf('default_kernel_role')) };
  return { persona: { block, ...(kernelRole && { kernelRole }) }, warnings: source.warnings.map(describeProblem) };
}

function topOf(source: Source): Extract<Value, { kind: 'map' }> {
  const tree = readTree(source);
  if (tree.kind === 'map') return tree;
  // A file that is being saved in place is empty for a moment, which must not take the persona away.
  const message =
    tree.kind === 'scalar' && tree.value === null
      ? 'The file is empty. For an agent with no persona, delete it.'
      : `The file is not a map of keys. A persona has the keys ${KEYS.join(', ')}.`;
  return source.fail(tree.offset, message);
}

/** One text for each item, as it was typed: YAML takes `- Rule: check twice` for a map, but a sentence was meant. */
function linesOf(value: Value | undefined): string[] {
  if (!value) return [];
  if (value.kind === 'scalar') return value.value === null || !value.text.trim() ? [] : [value.text.trim()];
  if (value.kind === 'map') return [...value.entries].map(pairOf);
  return value.items.map(textOf).filter(Boolean);
}

function pairOf([key, { value }]: [string, Entry]): string {
  return `${key}: ${value.kind === 'map' ? `(${textOf(value)})` : textOf(value)}`.trimEnd();
}

function textOf(value: Value): string {
  return linesOf(value).join('; ');
}
