import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCodeRegistry } from '@jarvis/kernel';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../cli/helpers.ts';
import { calls, runAgent, writes } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

function open(options: Parameters<typeof createCodeRegistry>[0]) {
  const registry = createCodeRegistry(options);
  onTestFinished(() => registry.close());
  return registry;
}

test('versions, stages and search', async () => {
  const registry = open({ dataDir: tempFolder() });
  const about = { agentId: 'my calc/1', task: 'Calculate the factorial of 10', capabilities: ['math'] };
  const first = await registry.register({ ...about, code: 'result = 1' });
  expect(await registry.register({ ...about, code: 'result = 1' })).toBe(first);
  expect(await registry.recordRun(first, true)).toMatchObject({ ...about, stage: 'verified', successes: 1 });
  const second = await registry.register({ ...about, code: 'result = 2' });
  expect(await registry.register({ name: 'greet', task: 'Say hello', code: 'result = 3' })).toBe('greet@1');

  expect(await registry.get(second)).toMatchObject({ version: 2, stage: 'candidate', code: 'result = 2' });
  expect(await registry.get(second.replace('@2', ''))).toMatchObject({ functionId: first, code: 'result = 1' });
  expect(await registry.get('greet@2')).toBeUndefined();
  expect((await registry.list()).map(({ functionId }) => functionId)).toEqual(['greet@1', first]);
  expect(await registry.search('factorial', { capabilities: ['math'] })).toMatchObject([{ functionId: first }]);
  expect(await registry.search('factorial', { agentId: 'other' })).toEqual([]);
  await expect(registry.recordRun('greet', true)).rejects.toThrow('the functionId of one version');
  await expect(registry.recordRun('gret@1', true)).rejects.toThrow('Did you mean "greet"?');
});

test('it shares its functions with the agents of a running mesh', async () => {
  const dataDir = tempFolder();
  const registry = open({ dataDir });
  await registry.recordRun(await registry.register({ name: 'vat', task: 'Add VAT', code: 'result = 119' }), true);

  const script = [calls('check_registry', { task: 'Add VAT' }), writes('result = 5')];
  const { requests } = await runAgent({}, script, { dataDir });
  expect(requests[1].lastMessage).toContain('result = 119');
  const [written] = await registry.search('total orders');
  expect(await registry.get(written.functionId)).toMatchObject({
    agentId: 'analyst',
    stage: 'verified',
    code: 'result = 5',
  });
});

test('it opens nothing until it is used, and closing waits for calls in flight', async () => {
  const dataDir = join(tempFolder(), 'data');
  const registry = open({ dataDir });
  expect(existsSync(dataDir)).toBe(false);
  const registering = registry.register({ name: 'late', task: 'Be late', code: 'result = 1' });
  await registry.close();

  expect(await open({ dataDir }).get(await registering)).toMatchObject({ name: 'late' });
  await expect(registry.list()).rejects.toThrow('has been closed');
});

test("the manual's example runs with a .env file, and exits by itself", async () => {
  const total = 'result = params.orders.reduce((sum, order) => sum + order.amount, 0)';
  const model = await serve(['result = orders.length', total]);
  const manual = readFileSync(new URL('../../docs/building-blocks.md', import.meta.url), 'utf8');
  const entry = JSON.stringify(new URL('../../src/index.ts', import.meta.url).href);
  const { folder } = project({
    'example.mjs': manual.split(/```\w*\n/)[1].replace("'jarviscore'", entry),
    '.env': Object.entries({ ...model.env, JARVISCORE_DATA_DIR: 'data' })
      .map((pair) => pair.join('='))
      .join('\n'),
  });

  expect(await startProcess('example.mjs', [], { cwd: folder }).ended).toMatchObject({ code: 0, stdout: '5\n' });
  expect(await open({ dataDir: join(folder, 'data') }).list()).toMatchObject([{ agentId: 'totals', successes: 1 }]);
});
