import { codeOf } from '../errors/describe.ts';
import { JarvisError } from '../errors/jarvis-error.ts';

/** Imports an optional peer that a setting asks for. `who` starts the error, as in "REDIS_URL needs". */
export async function loadPackage<Module>(name: string, who: string, importIt: () => Promise<Module>): Promise<Module> {
  try {
    return await importIt();
  } catch (cause) {
    if (codeOf(cause) !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new JarvisError('PACKAGE_MISSING', `${who} the package ${name}. Run: npm install ${name}`, {
      cause,
      retryable: false,
    });
  }
}
