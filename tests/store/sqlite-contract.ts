import { join } from 'node:path';
import { openSqliteStore } from '@jarvis/store/internal';
import { storeContract } from '@jarvis/testing/contracts';
import { describe, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';

export function testSqliteContract() {
  describe('in a file', () => {
    const prepare = () => {
      const file = join(tempFolder(), 'a folder é #?', 'jarvis.db');
      return (namespace) => openSqliteStore({ file, namespace });
    };
    for (const { name, run } of storeContract({ prepare, isShared: true })) test(name, run);
  });

  describe('in memory', () => {
    const prepare = () => (namespace) => openSqliteStore({ namespace });
    for (const { name, run } of storeContract({ prepare, isShared: false })) test(name, run);
  });
}
