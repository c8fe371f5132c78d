import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, decodeText, isName, isRecord, messageOf } from '@jarvis/core/internal';

/** What the audit needs from a `package.json`. */
export interface Manifest {
  name: string | undefined;
  version: string | undefined;
  licence: string | undefined;
  /** The commands that run when the package is installed, by the name of their hook. */
  installScripts: Record<string, string>;
}

const LARGEST_BYTES = 5_000_000;
const INSTALL_HOOKS = ['preinstall', 'install', 'postinstall'];

/** Throws an error that says in a few words what is wrong with the file. */
export async function readManifest(folder: string): Promise<Manifest> {
  const fields = await readJson(join(folder, 'package.json'));
  const scripts = isRecord(fields.scripts) ? fields.scripts : {};
  const installScripts: Record<string, string> = {};
  for (const hook of INSTALL_HOOKS) if (isName(scripts[hook])) installScripts[hook] = scripts[hook];
  // npm compiles a native add-on that has no script of its own.
  const mayCompile = !installScripts.preinstall && !installScripts.install && fields.gypfile !== false;
  if (mayCompile && (await stat(join(folder, 'binding.gyp')).catch(() => undefined))) {
    installScripts.install = 'node-gyp rebuild';
  }
  const licence = licenceOf(fields.license ?? fields.licenses ?? fields.licence);
  return { name: textOf(fields.name), version: textOf(fields.version), licence, installScripts };
}

async function readJson(file: string): Promise<Record<string, unknown>> {
  try {
    const found = await stat(file);
    if (!found.isFile() || found.size > LARGEST_BYTES) throw new Error('it is not a file of at most 5 MB');
    const fields: unknown = JSON.parse(decodeText(await readFile(file), 'package.json'));
    if (!isRecord(fields)) throw new Error('it does not hold an object');
    return fields;
  } catch (cause) {
    const message = codeOf(cause) === 'ENOENT' ? 'There is no package.json' : `Bad package.json: ${messageOf(cause)}`;
    throw new Error(message, { cause });
  }
}

/** Older packages give `{ type }`, or a list to choose from. */
function licenceOf(field: unknown): string | undefined {
  const choices = [field].flat().flatMap((each) => textOf(isRecord(each) ? each.type : each) ?? []);
  return choices.length > 1 ? `(${choices.join(' OR ')})` : choices[0];
}

function textOf(value: unknown): string | undefined {
  return isName(value) ? value.trim() : undefined;
}
