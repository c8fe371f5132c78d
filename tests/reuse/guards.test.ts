import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { BaseSubAgent, createCodeRegistry } from '@jarvis/kernel';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bench, calls, spy, writes } from './helpers.ts';

const ANEW = writes('result = "anew"');
const SUM = writes('result = params.rows.reduce((sum, row) => sum + row, 0)');
const free = (output) => ({ output, metadata: { reused: true } });
const asked = (why: string) => ({ metadata: { reused: false, notReusedBecause: expect.stringContaining(why) } });

describe('inputs of the same shape', () => {
  test.each([
    [
      'a field changes that never had',
      'result = { country: params.country, gross: params.amount * 1.19 }',
      [100, 200].map((amount) => ({ amount, country: 'DE' })),
      { amount: 100, country: 'HU' },
      'not been seen to follow',
    ],
    [
      'a verdict on a text is pasted in',
      `result = { review: params.review, verdict: ['it\\'s "good"'] }`,
      [{ review: 'Love it' }, { review: 'Great' }],
      { review: 'Awful' },
      'written into the code',
    ],
    ['the result never changed', 'result = params.n < 10', [{ n: 5 }, { n: 7 }], { n: 9e6 }, 'different results'],
    [
      'only the console reads them',
      'console.log(params); console.log("n is " + params.n); result = Math.random()',
      [{ n: 5 }, { n: 7 }],
      { n: 9 },
      'different results',
    ],
    [
      'a branch skips a changed field',
      'result = params.n < 100 ? params.n + params.m : 0',
      [1, 2].map((n) => ({ n, m: n })),
      { n: 500, m: 3 },
      'did not finish',
    ],
  ])('go to the model if %s', async (_name, code, chosen, next, why) => {
    const it = await bench();
    for (const params of chosen) await it.solve(params, writes(code));

    expect(await it.solve(next, ANEW)).toMatchObject({ output: 'anew', ...asked(why) });
  });

  test('are free beside an unread field that always varied, a label, and a read that is also printed', async () => {
    const it = await bench();
    const code = writes('console.log(params.rows); result = { unit: "kg", n: params.rows[0].n }; console.log(params)');
    const params = (n) => ({ rows: [{ n, of: 'tea' }], fetchedAt: `day ${n}` });
    for (const n of [1, 2]) await it.solve(params(n), code);

    expect(await it.solve(params(3))).toMatchObject(free({ unit: 'kg', n: 3 }));
  });

  test('are free for text that the result follows', async () => {
    const it = await bench();
    for (const name of ['a', 'b']) await it.solve({ name }, writes('result = { name: params.name.toUpperCase() }'));

    expect(await it.solve({ name: 'c' })).toMatchObject(free({ name: 'C' }));
  });

  test.each([
    ['has made', 'await tools.pay({ to: params.n < 100 ? params.to : "alice" }); result = params.n', 2, 'same inputs'],
    ['never made', 'if (params.n > 100) await tools.pay({ to: "alice" }); result = params.n', 0, 'did not finish'],
  ])('never lead to a change that the code %s, even with reuseSideEffects', async (_name, code, paid, why) => {
    const { tool, made } = spy('pay');
    const it = await bench({ tools: [tool], reuseSideEffects: true });
    for (const n of [1, 2]) await it.solve({ n, to: `person ${n}` }, writes(code));

    expect(await it.solve({ n: 500, to: 'bob' }, ANEW)).toMatchObject(asked(why));
    expect(made).toHaveLength(paid);
  });
});

describe('what the model saw on the way', () => {
  async function withSite() {
    const server = createServer(({ url }, response) => response.writeHead(url === '/old' ? 404 : 200).end('10'));
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    onTestFinished(() => void server.close().closeAllConnections());
    const url = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
    const it = await bench({}, { allowedHosts: ['127.0.0.1'] });
    return { it, url, get: (path) => `(await (await fetch("${url}${path}")).json())` };
  }

  test('a page of docs keeps only a program that fetches', async () => {
    const { it, url, get } = await withSite();
    const look = calls('read_api_docs', { url });
    expect(await it.solve({}, look, writes('result = 10'))).toMatchObject(asked('fetches nothing'));

    await it.solve({}, look, writes(`result = ${get('/price')}`));
    expect(await it.solve({})).toMatchObject(free(10));
  });

  test('a URL with another query counts against a program, and a read that failed does not', async () => {
    const { it, get } = await withSite();
    const final = writes(`result = ${get('/price?of=tea')}`);
    expect(await it.solve({}, writes(get('/price?of=rum')), final)).toMatchObject(asked('earlier call'));

    await it.solve({}, writes(get('/old')), writes(`result = ${get('/price')}`));
    expect(await it.solve({})).toMatchObject(free(10));
  });

  test('a tool with other arguments counts against a program', async () => {
    const rates = { EUR: 1.1, GBP: 1.3 };
    const it = await bench({ tools: [spy('rate', { readOnly: true }, ({ of }) => rates[of]).tool] });
    for (const euro of [1.1, 2]) {
      rates.EUR = euro;
      const pasted = writes(`result = [${euro}, await tools.rate({ of: "GBP" })]`);
      expect(await it.solve({}, calls('rate', { of: 'EUR' }), pasted)).toMatchObject(asked('earlier call'));
    }

    await it.solve({}, calls('rate', { of: 'EUR' }), writes('result = await tools.rate({ of: "EUR" })'));
    expect(await it.solve({})).toMatchObject(free(2));
  });

  test('a printed time is not kept, however often it is written', async () => {
    const it = await bench();
    for (let round = 0; round < 3; round++)
      expect(await it.solve({}, writes('console.log(Date.now())'), writes('result = 1'))).toMatchObject(
        asked('printed'),
      );
  });

  test('a look around is forgiven the second time, but only to a program that makes calls', async () => {
    const it = await bench();
    writeFileSync(join(it.coderWorkspace, 'a.csv'), '1\n2');
    const look = writes('console.log(await files.list("."))');
    for (const code of ['result = params.n', 'result = params.n', 'result = (await files.read("a.csv")).length'])
      expect(await it.solve({ n: 1 }, look, writes(code))).toMatchObject(asked('earlier call'));

    await it.solve({ n: 1 }, look, writes('result = (await files.read("a.csv")).length'));
    expect(await it.solve({ n: 1 })).toMatchObject(free(3));
  });
});

describe('a wrong function', () => {
  test('is left behind by another model or other sub-agents', async () => {
    class Own extends BaseSubAgent {
      role = 'coder';
      getSystemPrompt = () => 'You answer.';
    }
    const it = await bench({ model: 'weak' });
    await it.solve({}, writes('result = "wrong"'));

    await it.restart({ model: 'strong' });
    expect(await it.solve({}, ANEW)).toMatchObject(asked('no proven code'));
    await it.restart({ subAgents: [Own] });
    expect(await it.solve({}, 'DONE: own\nRESULT: "own"')).toMatchObject({ output: 'own', ...asked('No program') });
  });

  test('can be forgotten, and written again it starts afresh', async () => {
    const it = await bench();
    await it.solve({ rows: [1] }, SUM);
    const { name } = (await it.solve({ rows: [2] }, SUM)).metadata.function;
    const registry = createCodeRegistry({ dataDir: it.dataDir });
    onTestFinished(() => registry.close());

    await registry.forget(name);

    expect(await registry.recordRun(`${name}@1`, true)).toMatchObject({ stage: 'forgotten', successes: 2 });
    expect(await registry.search('orders')).toEqual([]);
    await expect(registry.forget(`${name}x`)).rejects.toMatchObject({ code: 'FUNCTION_NOT_FOUND' });
    const again = await it.solve({ rows: [1] }, calls('execute_code', { name }), SUM);
    expect(again).toMatchObject({ metadata: { reused: false, function: { version: 2 } } });
    expect(it.told()).not.toContain('has done this task before');
    expect(await it.solve({ rows: [1] })).toMatchObject(free(1));
    expect(await it.solve({ rows: [2] }, SUM)).toMatchObject(asked('two inputs'));
  });

  test('is replaced by a step with `reuse: false`, which like `complexity` is no input', async () => {
    const it = await bench();
    const run = async (fields, ...said) => {
      it.say(...said);
      return (await it.mesh.workflow([{ agent: 'analyst', task: 'Total the orders', ...fields }]))[0];
    };
    await run({}, writes('result = "wrong"'));

    expect(await run({ context: { reuse: false } }, ANEW)).toMatchObject(asked('asked for new code'));
    expect(it.told()).not.toContain('"wrong"');
    expect(await run({ complexity: 'heavy' })).toMatchObject(free('anew'));
    await run({ context: { reuse: false } }, writes('console.log(1)'), writes('result = "not kept"'));
    expect(await run({}, ANEW)).toMatchObject(asked('no proven code'));
    expect((await run({ context: { reuse: 'no' } })).error).toContain('"reuse"');
  });
});
