import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startMesh, statusIs, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

const ROOT = join(import.meta.dirname, '../..');

test("the README's example can be killed, approved from another process and finished, and charges once", async () => {
  const cwd = tempFolder();
  const [, code] = /```js\n([\s\S]*?)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const script = join(cwd, 'order.mjs');
  writeFileSync(script, code.replace("'jarviscore'", JSON.stringify(pathToFileURL(join(ROOT, 'src/index.ts')))));

  const first = startProcess(script, [], { cwd });
  await first.prints('npx jarvis');
  await statusIs(await startMesh([], { dataDir: join(cwd, '.jarvis'), resume: false }), 'order-7', 'waiting');
  first.child.kill('SIGKILL');
  const [charge, command] = (await first.ended).stdout.trim().split('\n');
  const approved = await startProcess(join(ROOT, 'apps/cli/src/bin.ts'), command.split(' ').slice(2), { cwd }).ended;
  const second = await startProcess(script, [], { cwd }).ended;

  expect([charge, approved.code]).toEqual(['Charging $40', 0]);
  expect(second).toMatchObject({ code: 0, stdout: 'Thank you, Acme. Your order is on its way.\n', stderr: '' });
});
