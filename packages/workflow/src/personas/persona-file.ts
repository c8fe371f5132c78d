import { type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Logger } from '@jarvis/core';
import { JarvisError, messageOf, type Persona } from '@jarvis/core/internal';
import { readPersona } from './read-persona.ts';

/** In order of preference. */
export const ENDINGS = ['.yaml', '.yml'];

// File times are coarse, up to 2 s on FAT, so a second save this soon after the first may leave them as they were.
const SETTLED_AFTER_MS = 2000;

/** The persona of one role. Its file is looked at on each use, which sees a change however it was saved. */
export class PersonaFile {
  readonly #paths: string[];
  readonly #role: string;
  readonly #logger: Logger;
  #persona: Persona | undefined;
  #settledVersion: string | undefined;
  #lastReport: unknown;

  constructor(folder: string, role: string, logger: Logger) {
    // Escaped, so that no role names a path outside the folder.
    const name = role.toLowerCase().replace(/[/\\:]/g, encodeURIComponent);
    this.#paths = ENDINGS.map((ending) => join(folder, name + ending));
    this.#role = role;
    this.#logger = logger;
  }

  /** Never throws: a file that is broken is logged, and the last good one stays in force. */
  current(): Persona | undefined {
    try {
      this.#refresh();
    } catch (error) {
      const outcome = this.#persona ? 'The last good one stays in force' : 'It has none until the file is mended';
      const message = `The persona of "${this.#role}" is broken. ${outcome}.\n${messageOf(error)}`;
      if (this.#isNews(message)) this.#logger.error(message);
    }
    return this.#persona;
  }

  #refresh(): void {
    const found = this.#find();
    if (!found) {
      this.#persona = this.#settledVersion = this.#lastReport = undefined;
      return;
    }
    const { path, stats } = found;
    const version = [path, stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    if (version === this.#settledVersion) return;
    const isSettled = Math.abs(Date.now() - stats.ctimeMs) > SETTLED_AFTER_MS;
    // Only a file that was read counts as seen: a failure to read may pass with no change to the file.
    this.#settledVersion = undefined;
    const { persona, warnings } = readPersona(path, this.#role);
    if (isSettled) this.#settledVersion = version;
    if (!isDeepStrictEqual(persona, this.#persona)) this.#logger.info(`Read the persona in ${path}`);
    if (this.#isNews(warnings)) for (const warning of warnings) this.#logger.warn(warning);
    this.#persona = persona;
  }

  #find(): { path: string; stats: Stats } | undefined {
    for (const path of this.#paths) {
      const stats = statPersona(path);
      if (stats) return { path, stats };
    }
    return undefined;
  }

  #isNews(report: unknown): boolean {
    const isNews = !isDeepStrictEqual(report, this.#lastReport);
    this.#lastReport = report;
    return isNews;
  }
}

/** Refuses what is not a plain file, since reading a pipe would block the process. */
export function statPersona(path: string): Stats | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isFile()) return stats;
  throw new JarvisError('INVALID_PERSONA', `${path} is not a file. Put a YAML file in its place.`);
}
