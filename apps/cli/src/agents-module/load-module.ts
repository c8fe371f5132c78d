import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { JarvisError, messageOf } from '@jarvis/core/internal';
import { noSuchPath } from '@jarvis/workflow/internal';
import { createJiti } from 'jiti';
import { frameworkModules } from './framework.ts';

/** The exports of a user's JavaScript or TypeScript file. */
export async function loadModule(file: string): Promise<unknown> {
  const path = resolve(file);
  // The cache would be left in the user's project, or in a temporary folder that other users can write to.
  const jiti = createJiti(path, { virtualModules: frameworkModules, fsCache: false, interopDefault: true });
  if (!existsSync(path) && !jiti.esmResolve(path, { try: true })) {
    throw new JarvisError('MODULE_NOT_LOADED', `The agents module ${noSuchPath(file)}`);
  }
  try {
    return await jiti.import(path);
  } catch (cause) {
    const message = `The agents module ${file} could not be loaded: ${messageOf(cause).trim()}`;
    throw new JarvisError('MODULE_NOT_LOADED', `${message}\nMend it, or add --verbose to see the stack.`, { cause });
  }
}
