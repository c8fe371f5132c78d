import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

test('an answer has the type that its question implies', () => {
  const checked = spawnSync(pathOf('../../node_modules/.bin/tsc'), ['-p', pathOf('fixtures')], { encoding: 'utf8' });
  expect(checked).toMatchObject({ stdout: '', status: 0 });
});
