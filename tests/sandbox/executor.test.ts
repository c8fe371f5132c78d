import { deferred } from '@jarvis/core/internal';
import { createSandboxExecutor } from '@jarvis/sandbox';
import { expect, test } from 'vitest';
import { serve } from './helpers.ts';

test('runs code with its inputs, functions, search and fetch', async () => {
  const url = await serve((_request, response) => response.end('page'));
  await using executor = createSandboxExecutor({
    functions: { 'tools.add': (a: number, b: number) => a + b },
    searchClient: { search: (query: string) => [query] },
    fetch,
  });
  const code = `
    console.log("working");
    result = [await tools.add(base, params.n), await search.search("q"), await (await fetch(context.url)).text()]`;
  expect(await executor.execute(code, { context: { base: 40, url }, params: { n: 2 } })).toEqual({
    status: 'success',
    output: [42, ['q'], 'page'],
    printed: 'working\n',
    executionTimeMs: expect.any(Number),
    mode: 'local',
  });
  expect(await executor.engine()).toBe('isolated-vm');
});

test('gives a failure of the code as a result', async () => {
  await using executor = createSandboxExecutor({ config: { sandboxEngine: 'quickjs' } });
  expect(await executor.execute('\nthrow new TypeError("no")')).toMatchObject({
    status: 'failure',
    error: 'no',
    errorType: 'TypeError',
    errorCode: 'SANDBOX_CODE_ERROR',
    errorLine: 2,
  });
  expect(await executor.execute('for (;;);', { timeoutMs: 50 })).toMatchObject({ errorType: 'ExecutionTimeout' });
});

test('refuses bad arguments, with the cause', async () => {
  await using executor = createSandboxExecutor();
  expect(() => createSandboxExecutor({ timeoutMS: 5 })).toThrow('timeoutMs');
  expect(() => createSandboxExecutor({ config: { sandboxEngine: 'v8' } })).toThrow('quickjs');
  await expect(executor.execute(undefined)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  await expect(executor.execute('', { params: { run() {} } })).rejects.toThrow('.params.run is a function');
  await expect(createSandboxExecutor({ functions: { 'params.get': () => 1 } }).execute('')).rejects.toThrow('is taken');
});

test('stops running code when it is closed', async () => {
  const reached = deferred();
  const executor = createSandboxExecutor({ functions: { wait: () => new Promise(() => reached.resolve()) } });
  const stopped = executor.execute('await wait()').catch((error) => error.code);
  await reached.promise;
  await executor.close();
  expect(await stopped).toBe('SANDBOX_CLOSED');
  await expect(executor.execute('result = 1')).rejects.toMatchObject({ code: 'SANDBOX_CLOSED' });
});
