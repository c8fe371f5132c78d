import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';

/** Azure's own emulator of its blob service, in memory, on a free port of loopback, with an account of its own. */
export async function startAzurite() {
  const [account, key] = ['jarvistest', randomBytes(64).toString('base64')];
  const main = createRequire(import.meta.url).resolve('azurite/dist/src/blob/main.js');
  const flags =
    '--blobHost 127.0.0.1 --blobPort 0 --inMemoryPersistence --disableTelemetry --skipApiVersionCheck --silent';
  const child = spawn(process.execPath, [main, ...flags.split(' ')], {
    cwd: tmpdir(),
    env: { AZURITE_ACCOUNTS: `${account}:${key}` },
  });
  const exited = once(child, 'exit');
  const origin = await new Promise<string>((resolve, reject) => {
    let printed = '';
    const read = (chunk) => {
      printed += chunk;
      const found = /listens on (http:\/\/127\.0\.0\.1:\d+)\s/.exec(printed);
      if (found) resolve(found[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    exited.then(() => reject(new Error(`Azurite did not start: ${printed}`)), reject);
  });
  const endpoint = `${origin}/${account}`;
  return {
    key,
    endpoint,
    connectionString: `DefaultEndpointsProtocol=http;AccountName=${account};AccountKey=${key};BlobEndpoint=${endpoint};`,
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
