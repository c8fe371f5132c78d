import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '@jarvis/core';
import { PersonaFolder } from '@jarvis/workflow/internal';
import { tempFolder } from '../support/mesh.ts';

export const expertIn = (subject: string) => `expertise: [${subject}]\n`;
export const blockOf = (subject: string) => `## ROLE INTELLIGENCE: ANALYST\n\n### Expertise\n- ${subject}`;

/** A profiles folder, with the analyst's file if there is a `content`. */
export function profiles(content?: string | Buffer) {
  const profilesDir = tempFolder();
  const file = join(profilesDir, 'analyst.yaml');
  const save = (text: string | Buffer) => writeFileSync(file, text);
  if (content !== undefined) save(content);
  return { profilesDir, file, save };
}

/** A role's block as a mesh would read it, and what is logged on the way. */
export function follow(folder: string, role = 'analyst') {
  const errors = [];
  const warnings = [];
  const logger = { info() {}, warn: (text) => warnings.push(text), error: (text) => errors.push(text) };
  const current = new PersonaFolder(folder, logger as unknown as Logger).follow(role);
  return { block: () => current()?.block, errors, warnings };
}
