import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { describeRun } from '../../apps/cli/src/runs/describe.ts';
import { rowsOf } from '../../apps/cli/src/runs/timeline-rows.ts';
import { render, widthOf } from '../../apps/cli/src/terminal/text.ts';
import { agent, deferred, startMesh, until } from '../support/mesh.ts';
import { DAY, resultOf } from './helpers.ts';

async function shown({ runs }, id, { columns = 80, all = false } = {}) {
  const run = await runs.get(id);
  const lines = describeRun(run, await rowsOf(runs, run, all), await runs.failures(id), { columns, all });
  return lines.map((line) => render(line, false));
}
const bars = (lines) => lines.filter((line) => line.includes('│'));

test('bars show when steps, waits and children were open, at any width', async () => {
  const clock = new TestClock(new Date(2030, 0, 1, 9));
  const work = (ms) => new Promise((resolve) => clock.after(ms, resolve));
  const invoice = workflow('invoice', (ctx) => ctx.spend('print', { maxUsd: 0.25 }, () => work(2000)));
  const flow = workflow('order', async (ctx) => {
    await ctx.step('reserve', () => ctx.step('look up', () => work(1000)).then(() => work(1000)));
    await ctx.sleep(4000);
    const charge = ({ attempt }) => (attempt === 1 ? Promise.reject(new Error('Busy')) : work(1000));
    await ctx.step('charge', charge, { retry: { initialDelayMs: 1000 } });
    await ctx.child(invoice, undefined, { id: 'invoice-7' });
    return 'Shipped';
  });
  const mesh = await startMesh([flow, invoice], { clock });
  await mesh.runs.start(flow, undefined, { id: 'order-7', budgetUsd: 2 });
  await until(async () => (await clock.advance(1000)) ?? (await mesh.runs.get('order-7')).status === 'completed');

  expect((await shown(mesh, 'order-7', { columns: 77 })).join('\n')).toMatchInlineSnapshot(`
    "order-7  order  completed
    Started 2030-01-01 09:00:00 · 10.0 s · $0.25 of $2.00

      ✓ reserve   │██████                         │ 2.0 s
      ✓   look up │███                            │ 1.0 s
      ✓ sleep     │      ░░░░░░░░░░░░░            │ 4.0 s
      ✓ charge    │                   ██████      │ 2.0 s  attempt 2
      ✓ invoice   │                         ██████│ 2.0 s  $0.25 · run invoice-7
      ✓   print   │                         ██████│ 2.0 s  $0.25

    Failed attempts
      2030-01-01 09:00:06  charge  attempt 1  Busy

    Output
      Shipped"
  `);
  for (const columns of [40, 61, 200]) {
    expect(Math.max(...bars(await shown(mesh, 'order-7', { columns })).map(widthOf))).toBeOneOf([columns, columns - 1]);
  }
});

test('a run in progress shows the steps at work, and what the others wait for', async () => {
  const never = () => deferred().promise;
  const flow = workflow('flow', (ctx) =>
    Promise.all([
      ctx.callAgent('writer', 'Write', { name: 'draft' }),
      ctx.step('again', ({ attempt }) => (attempt === 1 ? Promise.reject(new Error('No')) : never()), {
        retry: { backoff: 'none' },
      }),
      ctx.step('later', () => Promise.reject(new Error('No')), { retry: { initialDelayMs: DAY } }),
      ctx.sleep(DAY),
    ]),
  );
  const mesh = await startMesh([flow, agent('writer', never)]);
  await mesh.runs.start(flow, undefined, { id: 'r' });
  const text = await until(async () => {
    const lines = bars(await shown(mesh, 'r', { columns: 140 })).join('\n');
    return lines.includes('running · attempt 2') && lines;
  });
  expect(text.split('\n')).toHaveLength(4);
  for (const row of [/▸ draft .*█.*running · writer/, /↻ later .*░.*next attempt \d.* · No/, /… sleep .*░.*until \d/]) {
    expect(text).toMatch(row);
  }
  await mesh.runs.cancel('r');
});

test('of many steps, the ends and the failures are shown, and odd names keep the columns straight', async () => {
  const work = (n) => (n === 500 ? Promise.reject(new Error('Line\none \u001b[2J')) : n);
  const flow = workflow(
    'flow',
    async (ctx) => void (await ctx.map(Array(1000).keys(), work, { name: '漢字\t😀', settle: true })),
  );
  const mesh = await startMesh([flow]);
  await resultOf(mesh, flow, undefined, { id: 'r' });

  const lines = await shown(mesh, 'r');
  expect(bars(lines)).toHaveLength(21);
  expect(lines.join('\n')).toMatch(
    /more steps \(--all\)\n {2}✗ 漢字 😀\[500\] .*Line one \\u001b\[2J\n +… \d+ more steps/,
  );
  expect(new Set(bars(lines).map((line) => widthOf(line.slice(0, line.lastIndexOf('│'))))).size).toBe(1);
  expect(bars(await shown(mesh, 'r', { all: true }))).toHaveLength(1000);
});

test('a question is one wait, with who answered, and its insides show only with all', async () => {
  const clock = new TestClock();
  const flow = workflow('flow', async (ctx) => {
    await ctx.requestInput({ question: 'Ship it?', responseType: 'confirm' });
    await ctx.hitl.wait(ctx.hitl.request({ title: 'Pay?', content: '', category: 'critical_action' }));
  });
  const mesh = await startMesh([flow], { clock });
  const run = await mesh.runs.start(flow, undefined, { id: 'r' });
  await until(async () => (await mesh.runs.get('r')).steps[0]?.status === 'waiting');
  expect(bars(await shown(mesh, 'r'))).toEqual([expect.stringMatching(/… requestInput │░+ *│.*waiting$/)]);
  for (const by of ['ada', 'bob']) {
    const { id } = await until(async () => (await mesh.hitl.pending())[0]);
    await clock.advance(5000);
    await mesh.hitl.respond(id, true, { by });
  }
  await run.result();

  expect(bars(await shown(mesh, 'r'))).toEqual([
    expect.stringMatching(/✓ requestInput │░+ +│.*approved by ada$/),
    expect.stringMatching(/✓ request /),
    expect.stringMatching(/✓ decision .*░.*approved by bob$/),
  ]);
  const names = bars(await shown(mesh, 'r', { all: true })).map((line) => line.split(/ +/)[2]);
  expect(names.slice(0, 5)).toEqual(['requestInput', 'request', 'store', 'notify', 'decision']);
});

test('undone steps stay after a retry, and the code of the error is that of result()', async () => {
  let failures = 2;
  const flow = workflow('flow', async (ctx) => {
    await ctx.step('charge', () => 1, { compensate: () => {} });
    if (failures-- > 0) throw new Error('No stock');
  });
  const mesh = await startMesh([flow]);
  await expect(resultOf(mesh, flow, undefined, { id: 'r' })).rejects.toMatchObject({ code: 'RUN_FAILED' });
  expect(await mesh.runs.get('r')).toMatchObject({ errorCode: 'RUN_FAILED', error: 'No stock' });
  expect(await shown(mesh, 'r')).toContain('  RUN_FAILED: No stock');
  await expect((await mesh.runs.retry('r')).result()).rejects.toThrow('No stock');
  await (await mesh.runs.retry('r')).result();

  const undone = [/✓ charge .*undone$/, /✓ undo charge .*s$/];
  expect(bars(await shown(mesh, 'r'))).toEqual(
    [...undone, ...undone, /✓ charge .*s$/].map((row) => expect.stringMatching(row)),
  );
});
