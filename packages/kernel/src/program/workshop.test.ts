import { resolveSettings, systemClock } from '@jarvis/core/internal';
import { expect, test } from 'vitest';
import { shareWorkshop } from './workshop.ts';

test('a mesh has one sandbox, which closes with its last share', async () => {
  const settings = resolveSettings({}, {});
  const share = (mesh) => shareWorkshop({ mesh, settings, clock: systemClock });
  const mesh = { started: true };
  const [first, second] = [share(mesh), share(mesh)];
  expect(first.workshop.sandbox).toBe(second.workshop.sandbox);
  expect(share({ started: true }).workshop.sandbox).not.toBe(first.workshop.sandbox);

  await first.release();
  expect(await second.workshop.sandbox.run('result = 1')).toMatchObject({ value: 1 });
  await second.release();
  await expect(second.workshop.sandbox.run('result = 1')).rejects.toMatchObject({ code: 'SANDBOX_CLOSED' });
  expect(share(mesh).workshop.sandbox).not.toBe(first.workshop.sandbox);
});
