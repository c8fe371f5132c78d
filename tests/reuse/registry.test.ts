import { join } from 'node:path';
import { FunctionRegistry } from '@jarvis/atoms/internal';
import { openSqliteStore } from '@jarvis/store/internal';
import { TestClock } from '@jarvis/testing';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';

async function open(folder = tempFolder()) {
  const store = await openSqliteStore({ file: join(folder, 'jarvis.db') });
  onTestFinished(() => store.close());
  return { store, registry: new FunctionRegistry(store, new TestClock()) };
}

test('other code is a new version, the same code is not, and the latest that has worked is the default', async () => {
  const { registry } = await open();
  const versions = [];
  for (const code of ['one', 'two', 'one', 'three'])
    versions.push((await registry.register({ name: 'f', code })).version);
  await registry.register({ name: 'f2', code: 'other' });
  expect([versions, (await registry.get('f')).code]).toEqual([[1, 2, 1, 3], 'three']);

  await registry.recordRun('f', 2, true);

  expect([(await registry.get('f')).code, (await registry.get('f', 1)).code, await registry.get('f', 4)]).toEqual([
    'two',
    'one',
    undefined,
  ]);
  await expect(registry.recordRun('ff', 1, true)).rejects.toMatchObject({ code: 'FUNCTION_NOT_FOUND' });
  await expect(registry.register({ name: 'a/b', code: 'x' })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
});

test('a function climbs with successes, and falls a stage with two failures in a row', async () => {
  const { registry } = await open();
  await registry.register({ name: 'f', code: 'x' });
  let stages = '';
  for (const outcome of '+++++-+--+----+') stages += (await registry.recordRun('f', 1, outcome === '+')).stage[0];

  expect(stages).toBe('vvvvggggvvvcccv');
});

test.each(['"changed"', 'not JSON', '7'])('stored code that reads %s is refused', async (value) => {
  const { store, registry } = await open();
  await registry.register({ name: 'f', code: 'x' });
  const [{ key }] = await store.listDocuments('function-code');
  await store.commit([{ op: 'put', collection: 'function-code', key, value }]);

  await expect(registry.get('f')).rejects.toMatchObject({ code: 'FUNCTION_CORRUPT' });
});

test('search ranks the name over the system over the rest, and proven functions first', async () => {
  const { registry } = await open();
  await registry.register({ name: 'byText', code: 'x', description: 'Lists invoices', capabilities: ['billing'] });
  await registry.register({ name: 'bySystem', code: 'x', system: 'invoice' });
  for (const name of ['send_invoice', 'voidInvoice', 'unrelated']) await registry.register({ name, code: 'x' });
  await registry.recordRun('voidInvoice', 1, true);
  const names = async (options?) => (await registry.search('the Invoices', options)).map(({ name }) => name);

  expect(await names()).toEqual(['voidInvoice', 'send_invoice', 'bySystem', 'byText']);
  expect([await names({ limit: 1 }), await names({ capabilities: ['billing'] })]).toEqual([
    ['voidInvoice'],
    ['byText'],
  ]);
});

test('writers on separate connections lose no version and no run', async () => {
  const folder = tempFolder();
  const registries = (await Promise.all([open(folder), open(folder), open(folder)])).map(({ registry }) => registry);
  const everywhere = (work) =>
    Promise.all(registries.flatMap((registry) => Array.from({ length: 10 }, (_, n) => work(registry, n))));

  const infos = await everywhere((registry, n) => registry.register({ name: 'f', code: `code ${n}` }));
  await everywhere((registry) => registry.recordRun('f', 1, true));

  expect(new Set(infos.map(({ version, sha256 }) => `${version} ${sha256}`)).size).toBe(10);
  expect(Math.max(...infos.map(({ version }) => version))).toBe(10);
  expect((await registries[0].get('f', 1)).successes).toBe(30);
});
