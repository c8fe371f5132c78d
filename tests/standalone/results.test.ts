import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createResultHandler } from '@jarvis/kernel';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';

const RESULT = { agentId: 'calc', task: 'Add', status: 'success' } as const;

test('a result is a JSON file in the data folder, which another handler finds', async () => {
  const dataDir = join(tempFolder(), 'data');
  const output = { big: 10n ** 20n, on: new Date(0), tags: new Set(['a']) };
  const stored = await createResultHandler({ dataDir }).processResult({ ...RESULT, output, repairs: 0, costUsd: null });

  expect(stored).toMatchObject({ output: { big: `1${'0'.repeat(20)}`, on: '1970-01-01T00:00:00.000Z', tags: ['a'] } });
  expect(JSON.parse(readFileSync(join(dataDir, 'logs', 'calc', `${stored.resultId}.json`), 'utf8'))).toEqual(stored);
  expect(readdirSync(dataDir).sort()).toEqual(['.gitignore', 'logs']);
  expect(await createResultHandler({ dataDir }).getResult(stored.resultId)).toEqual(stored);
  expect(await createResultHandler({ dataDir, namespace: 'other' }).getResult(stored.resultId)).toBeUndefined();
});

test('results of one moment are all kept, and listed newest first', async () => {
  const handler = createResultHandler({ logDirectory: tempFolder() });
  await Promise.all(Array.from({ length: 30 }, (_, output) => handler.processResult({ ...RESULT, output })));
  const outputs = async (options?: { limit: number }) =>
    (await handler.getAgentResults('calc', options)).map(({ output }) => output);

  expect(await outputs()).toEqual([29, 28, 27, 26, 25, 24, 23, 22, 21, 20]);
  expect(await outputs({ limit: 99 })).toHaveLength(30);
  expect(await handler.getAgentResults('cal')).toEqual([]);
});

test.each(['..', '../up', '/root', 'C:\\x', 'a\n\0b', 'con', '計算'.repeat(200)])(
  'the agent id %# stays inside the folder',
  async (agentId) => {
    const parent = tempFolder();
    const handler = createResultHandler({ logDirectory: join(parent, 'logs') });
    const stored = await handler.processResult({ ...RESULT, agentId });

    expect(readdirSync(parent)).toEqual(['logs']);
    expect(readdirSync(join(parent, 'logs'), { recursive: true })).toHaveLength(2);
    expect(await handler.getResult(stored.resultId)).toEqual(stored);
    expect(await handler.getAgentResults(agentId)).toEqual([stored]);
    expect(await handler.getResult(agentId)).toBeUndefined();
  },
);

test('a file that an editor saved is read, a stray one is passed over, and a damaged one is named', async () => {
  const logDirectory = tempFolder();
  const handler = createResultHandler({ logDirectory });
  const stored = await handler.processResult(RESULT);
  const file = join(logDirectory, 'calc', `${stored.resultId}.json`);

  writeFileSync(file, `\ufeff${readFileSync(file, 'utf8').replaceAll('\n', '\r\n')}`);
  writeFileSync(`${file}.bak`, 'A copy');
  expect(await handler.getAgentResults('calc')).toEqual([stored]);
  writeFileSync(file, '{"half');
  await expect(handler.getResult(stored.resultId)).rejects.toThrow(`${file} cannot be read`);
  await expect(handler.processResult({ ...RESULT, status: 'sucess' as never })).rejects.toThrow('"success"?');
});
