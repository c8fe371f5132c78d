import { readdirSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import type { Logger } from '@jarvis/core';
import { codeOf, messageOf, type Persona } from '@jarvis/core/internal';
import { noSuchPath } from '../yaml/read-file.ts';
import { ENDINGS, PersonaFile, statPersona } from './persona-file.ts';
import { readPersona } from './read-persona.ts';

/** The personas of a mesh. Agents of one role share a file, so each of its faults is logged once. */
export class PersonaFolder {
  readonly #folder: string;
  readonly #logger: Logger;
  readonly #files = new Map<string, PersonaFile>();

  constructor(folder: string, logger: Logger) {
    this.#folder = resolve(folder);
    this.#logger = logger;
    for (const warning of survey(this.#folder).warnings) logger.warn(warning);
  }

  /** Reads the role's file now, so that a fault shows at the start. The function gives the persona in force. */
  follow(role: string): () => Persona | undefined {
    const file = this.#files.get(role) ?? new PersonaFile(this.#folder, role, this.#logger);
    this.#files.set(role, file);
    file.current();
    return () => file.current();
  }
}

/** Reads every persona in a folder, and says what is wrong. */
export function checkPersonas(folder: string): { faults: string[]; warnings: string[] } {
  const { files, warnings } = survey(resolve(folder));
  const faults: string[] = [];
  for (const file of files) {
    try {
      if (statPersona(file)) warnings.push(...readPersona(file, '').warnings);
    } catch (error) {
      faults.push(messageOf(error));
    }
  }
  return { faults, warnings };
}

/** The YAML files of a folder, and warnings of those that an agent would pass over. */
function survey(folder: string): { files: string[]; warnings: string[] } {
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => ENDINGS.includes(extname(name).toLowerCase()) && name[0] !== '.');
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? noSuchPath(folder) : `${messageOf(error)}. Name a readable folder.`;
    return { files: [], warnings: [`No persona can be read from JARVISCORE_PROFILES_DIR: ${cause}`] };
  }
  const warnings = names.flatMap((name) => {
    const path = join(folder, name);
    const preferred = name.replace(/\.yml$/, '.yaml');
    if (preferred !== name && names.includes(preferred)) return `${path} is ignored beside "${preferred}". Keep one.`;
    const lowered = name.replace(/%[\dA-F]{2}|./gu, (part) => (part[0] === '%' ? part : part.toLowerCase()));
    return lowered === name ? [] : `${path} is not found where file names have case. Rename it to "${lowered}".`;
  });
  return { files: names.map((name) => join(folder, name)), warnings };
}
