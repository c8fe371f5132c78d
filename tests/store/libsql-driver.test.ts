import { createRequire } from 'node:module';
import { openSqliteStore } from '@jarvis/store/internal';
import { beforeAll, expect, test, vi } from 'vitest';
import { testSqliteContract } from './sqlite-contract.ts';

// As on Node 20. The driver is chosen once, by the first store that opens.
beforeAll(async () => {
  const lookUp = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  await (await openSqliteStore({})).close();
  lookUp.mockRestore();
});

test('libsql stands in where Node has no SQLite', () => {
  expect(Object.keys(createRequire(import.meta.url).cache).join()).toContain('libsql');
});

testSqliteContract();
