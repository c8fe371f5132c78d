import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { codeOf, messageOf } from '../errors/describe.ts';
import { JarvisError } from '../errors/jarvis-error.ts';
import { decodeText } from '../text/decode-text.ts';
import type { Environment } from './settings.ts';

/** The process's variables, over those of a `.env` file in the working folder. `process.env` is left as it is. */
export function readEnvironment(): Environment {
  const file = resolve('.env');
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    // Python's tools often use `.env` as a folder.
    if (codeOf(cause) === 'ENOENT' || codeOf(cause) === 'EISDIR') return process.env;
    const message = `${file} cannot be read: ${messageOf(cause)}. Check its permissions, or remove it.`;
    throw new JarvisError('INVALID_SETTING', message, { cause });
  }
  // Node 20's parser takes an indented comment, or a line of spaces, for part of the next name.
  const lines = decodeText(bytes, file).replace(/^[^\S\n]+(?=$|#|(?:export\s+)?\w+\s*=)/gm, '');
  return { ...parseEnv(lines), ...process.env };
}
