import { resolveSettings } from '@jarvis/core/internal';
import { expect, test } from 'vitest';
import { shareSandbox } from './shared-sandbox.ts';

test('a mesh has one sandbox, which closes with its last share', async () => {
  const settings = resolveSettings({}, {});
  const mesh = { started: true };
  const [first, second] = [shareSandbox(mesh, settings), shareSandbox(mesh, settings)];
  expect(first.sandbox).toBe(second.sandbox);
  expect(shareSandbox({ started: true }, settings).sandbox).not.toBe(first.sandbox);

  await first.release();
  expect(await second.sandbox.run('result = 1')).toMatchObject({ value: 1 });
  await second.release();
  await expect(second.sandbox.run('result = 1')).rejects.toMatchObject({ code: 'SANDBOX_CLOSED' });
  expect(shareSandbox(mesh, settings).sandbox).not.toBe(first.sandbox);
});
