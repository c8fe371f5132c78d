import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { bench, calls, spy, writes } from './helpers.ts';

const SUM = writes('result = params.rows.reduce((sum, row) => sum + row, 0)');
const reused = (output, basis = 'same inputs') => ({
  output,
  metadata: { reused: true, function: { basis }, tokens: { total: 0 }, costUsd: 0 },
});

describe('the same task and inputs', () => {
  test('run the proven function again with no model call, after a restart too, until it is golden', async () => {
    let price = 0;
    const { tool } = spy('price', { readOnly: true }, () => ++price);
    const it = await bench({ tools: [tool] });
    const first = await it.solve({ n: 2 }, writes('result = params.n * await tools.price()'));
    await it.restart();

    const later = [];
    for (let round = 0; round < 5; round++) later.push(await it.solve({ n: 2 }));

    expect(first).toMatchObject({
      output: 2,
      metadata: { reused: false, function: { version: 1, stage: 'verified' } },
    });
    expect(later).toMatchObject([4, 6, 8, 10, 12].map((output) => reused(output)));
    expect(later.map(({ metadata }) => metadata.function.stage)).toEqual([...Array(4).fill('verified'), 'golden']);
    expect(it.requests).toHaveLength(1);
  });

  test.each([
    ['prompt', { systemPrompt: 'You audit orders.' }],
    ['tools', { tools: [spy('extra').tool] }],
    ['output schema', { outputSchema: z.number() }],
    ['role', { role: 'auditor', capabilities: ['analyst'] }],
    ['wish for reuse', { reuseCode: false }],
  ])('go to the model for an agent with another %s', async (_name, changed) => {
    const it = await bench();
    await it.solve({ rows: [1] }, SUM);
    await it.restart(changed);

    expect(await it.solve({ rows: [1] }, SUM)).toMatchObject({ output: 1, metadata: { reused: false } });
  });

  test('go to the model when the setting is off', async () => {
    const it = await bench({}, { codeReuse: false });
    await it.solve({ rows: [1] }, SUM);
    expect(await it.solve({ rows: [1] }, SUM)).toMatchObject({ metadata: { reused: false } });
  });

  test('go to the model if the stored code was changed, and its answer mends it', async () => {
    const it = await bench();
    await it.solve({ rows: [1] }, SUM);
    const db = new DatabaseSync(join(it.dataDir, 'jarvis.db'));
    db.prepare(`UPDATE documents SET value = '"result = 666"' WHERE collection = 'function-code'`).run();
    db.close();

    expect(await it.solve({ rows: [1] }, SUM)).toMatchObject({ output: 1, metadata: { reused: false } });
    expect(await it.solve({ rows: [1] })).toMatchObject(reused(1));
  });
});

describe('other inputs of the same shape', () => {
  test('reuse a function once the model has chosen it for a second input', async () => {
    const it = await bench();
    const { name, version } = (await it.solve({ rows: [1, 2] }, SUM)).metadata.function;

    const second = await it.solve({ rows: [3, 4] }, calls('execute_code', { name, version }));
    expect(it.told()).toContain(`"name": "${name}"`);

    expect(second).toMatchObject({ output: 7, metadata: { reused: false, function: { name, version } } });
    expect(await it.solve({ rows: [5, 6, 7] })).toMatchObject(reused(18, 'same shape'));
    expect(await it.solve({ rows: ['5'] }, writes('result = Number(params.rows[0])'))).toMatchObject({ output: 5 });
  });

  test('do not if the model changed the code', async () => {
    const it = await bench();
    await it.solve({ rows: [1] }, SUM);
    await it.solve({ rows: [2] }, writes('result = params.rows[0]'));

    expect(await it.solve({ rows: [3] }, SUM)).toMatchObject({ metadata: { reused: false } });
    expect(await it.solve({ rows: [2] })).toMatchObject(reused(2));
  });

  test.each([
    ['reads nothing', 'result = 3 // params.rows'],
    ['only touches `params`', 'const { unit } = params; result = 3'],
  ])('do not for code that %s, however often it was chosen', async (_name, code) => {
    const it = await bench();
    for (const rows of [
      [1, 2],
      [2, 1],
      [0, 3],
    ])
      await it.solve({ rows, unit: 'kg' }, writes(code));

    expect(await it.solve({ rows: [9], unit: 'kg' }, SUM)).toMatchObject({ output: 9 });
  });

  test('do not when a field changes whose value is pasted into the code', async () => {
    const it = await bench();
    const pasted = writes('result = params.order.total * 1.25');
    for (const total of [4, 8]) await it.solve({ order: { total, tax: 1.25 } }, pasted);

    expect(await it.solve({ order: { total: 16, tax: 1.25 } })).toMatchObject(reused(20, 'same shape'));
    expect(
      await it.solve({ order: { total: 16, tax: 2 } }, writes('result = params.order.total * params.order.tax')),
    ).toMatchObject({ output: 32 });
  });
});

describe('code that reaches outside', () => {
  const PAY = writes('result = await tools.pay({ amount: params.amount })');

  test('and changes things is reused only if the agent opts in', async () => {
    const { tool, made } = spy('pay');
    const it = await bench({ tools: [tool] });
    await it.solve({ amount: 5 }, PAY);
    expect(await it.solve({ amount: 5 }, PAY)).toMatchObject({ metadata: { reused: false } });

    await it.restart({ reuseSideEffects: true });

    expect(await it.solve({ amount: 5 })).toMatchObject(reused('done'));
    expect(made).toHaveLength(3);
  });

  test('is stopped before a change that it had never made', async () => {
    const { tool, made } = spy('pay');
    const it = await bench({ tools: [tool] });
    const code = writes('if (params.amount > 100) await tools.pay({}); result = params.amount');
    for (const amount of [1, 2]) await it.solve({ amount }, code);

    expect(await it.solve({ amount: 500 }, writes('result = 0'))).toMatchObject({ output: 0 });
    expect(made).toEqual([]);
    expect(it.told()).toContain('stopped before a call');
  });

  test.each([
    ['a tool of the model', calls('price')],
    ['an earlier program', writes('console.log(await tools.price())')],
  ])('is not kept if it may hold what %s read', async (_name, look) => {
    const it = await bench({ tools: [spy('price', { readOnly: true }, () => 42).tool] });
    await it.solve({}, look, writes('result = 42'));

    expect(await it.solve({}, look, writes('result = await tools.price()'))).toMatchObject({
      metadata: { reused: false },
    });
    expect(await it.solve({})).toMatchObject(reused(42));
  });

  test('and fails hands over to the model with the calls it made, and is demoted the second time', async () => {
    let isBroken = false;
    const [pay, ship] = [
      spy('pay', {}, () => 'receipt-7'),
      spy('ship', {}, () => (isBroken ? Promise.reject(new Error('No van')) : 'sent')),
    ];
    const it = await bench({ tools: [pay.tool, ship.tool], reuseSideEffects: true });
    await it.solve({}, writes('await tools.pay({ amount: 5 }); result = await tools.ship()'));
    isBroken = true;

    for (let round = 0; round < 2; round++) {
      expect(await it.solve({}, writes('result = "by post"'))).toMatchObject({
        output: 'by post',
        metadata: { reused: false },
      });
      expect(it.told()).toMatch(/No van[\s\S]*already made[\s\S]*tools.pay\(\{"amount":5\}\) gave receipt-7/);
    }
    await it.solve({}, writes('result = "by post"'));

    expect(pay.made).toHaveLength(3);
  });
});

test('a reused result that no longer fits the schema goes to the model', async () => {
  let answer: unknown = 1;
  const it = await bench({ tools: [spy('look', { readOnly: true }, () => answer).tool], outputSchema: z.number() });
  await it.solve({}, writes('result = await tools.look()'));
  answer = '2';

  expect(await it.solve({}, writes('result = Number(await tools.look())'))).toMatchObject({ output: 2 });
  expect(it.told()).toContain('does not fit its schema');
});

test('a reused result goes through the schema once', async () => {
  let checks = 0;
  const it = await bench({ outputSchema: z.number().transform((total) => ({ total, check: ++checks })) });
  await it.solve({ rows: [1, 2] }, SUM);
  checks = 0;

  expect(await it.solve({ rows: [1, 2] })).toMatchObject(reused({ total: 3, check: 1 }));
  expect(checks).toBe(1);
});

test('the model can check, keep, find and run functions by name', async () => {
  const it = await bench();
  const keep = { function_name: 'orders_total', description: 'Adds up the rows of orders', system: 'orders' };
  await it.solve(
    { rows: [1] },
    calls('validate_code', { code: 'result = (' }),
    ({ lastMessage }) =>
      lastMessage.includes('SyntaxError') &&
      writes('const sum = params.rows[0]; console.log(sum); if (sum > 1) result = sum'),
    calls('register_function', keep),
    ({ lastMessage }) => lastMessage.includes('version 1 (verified)') && SUM,
  );
  await it.restart({ systemPrompt: 'You are another agent.' });

  const result = await it.solve(
    { rows: [2] },
    calls('check_registry', { task: 'total of an order' }),
    ({ lastMessage }) => lastMessage.includes('## orders_total') && calls('execute_code', { name: 'orders_total' }),
  );

  expect(result.output).toBe(2);
});

test('an agent of three fields is routed once, and its reuse needs no routing call', async () => {
  const it = await bench({ defaultKernelRole: undefined });
  await it.solve({}, '{"role": "coder", "confidence": 0.9}', writes('result = 42'));
  expect(await it.solve({})).toMatchObject({ output: 42, metadata: { reused: true, tokens: { total: 0 } } });
});
