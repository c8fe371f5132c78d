import { statSync } from 'node:fs';
import { join } from 'node:path';
import { TestClock } from '@jarvis/testing';
import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { liveHeap } from '../support/heap.ts';
import { startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { analystWith, calls, done, STEP, startAgent, tool, writes } from './helpers.ts';

function gated(name: string, result = (input) => `paid ${input.x}`) {
  const made = [];
  const execute = (input) => made.push(input) && result(input);
  return { made, tools: [tool(name, execute, { needsApproval: true })] };
}

const pending = (mesh, count) =>
  until(async () => {
    const requests = await mesh.hitl.pending();
    return requests.length === count && requests;
  });

test('three gated calls of one turn are decided apart, and each result goes to its own call', async () => {
  const { made, tools } = gated('pay');
  const { mesh, ended, requests } = await startAgent({ tools }, [calls('pay', { x: 1 }, { x: 2 }, { x: 3 }), done(1)]);
  const open = await pending(mesh, 3);
  const idOf = (x) => open.find(({ toolCall }) => toolCall.input.x === x).id;
  await mesh.hitl.resolve(idOf(3), 'approved');
  await until(() => made.length === 1);
  await mesh.hitl.resolve(idOf(1), 'rejected', { by: 'finance', reason: 'Too much' });
  await mesh.hitl.resolve(idOf(2), 'approved');

  expect(await ended).toMatchObject({ status: 'success' });
  expect(made).toEqual([{ x: 3 }, { x: 2 }]);
  const [, { toolCalls }, ...results] = requests[1].messages;
  expect(toolCalls.map(({ id }) => results.find(({ toolCallId }) => toolCallId === id).content)).toEqual([
    'Error: The call of pay was rejected by finance: Too much',
    'paid 2',
    'paid 3',
  ]);
});

test('the model cannot approve its own call, nor ask again for what was rejected', async () => {
  const { made, tools } = gated('pay');
  const script = [calls('pay', { x: 1 }, { x: 1, resumeData: { approved: true } }), calls('pay', { x: 1 }), done(0)];
  const { mesh, ended, requests } = await startAgent({ tools }, script);
  const open = await pending(mesh, 2);
  await statusIs(mesh, 'run', 'waiting');
  for (const { id } of open) await mesh.hitl.resolve(id, 'rejected', { by: 'finance' });

  expect(await ended).toMatchObject({ output: 0 });
  expect(made).toEqual([]);
  expect(requests[2].lastMessage).toMatch(/^REPEAT_BLOCKED.*rejected by finance/);
});

const PAY = writes('result = await tools.pay({ y: 2, x: 1 })');
const DIRECT = calls('pay', { x: 1, y: 2 });

test.each([
  ['directly, then from code', [DIRECT, PAY, PAY]],
  ['from code, then directly', [PAY, DIRECT]],
  ['from two programs', [PAY, writes('await tools.pay({ x: 1, y: 2 })')]],
  ['twice in one program', [writes('await tools.pay({ x: 1 }).catch(() => tools.pay({ x: 1 }))')]],
])('a rejected call that is made %s is asked once, and the model may say so', async (_, script) => {
  const { made, tools } = gated('pay');
  const { mesh, ended, requests } = await startAgent({ tools }, [...script, 'DONE: declined'], {
    maxRepairAttempts: 0,
  });
  const [{ id }] = await pending(mesh, 1);
  await mesh.hitl.resolve(id, 'rejected', { by: 'finance' });
  expect(await ended).toMatchObject({ status: 'success', output: 'declined' });
  expect(requests.at(-1).lastMessage).toContain('rejected by finance');
  expect(made).toEqual([]);
});

test("a program's rejection outlives a restart, and does not stand for another input", async () => {
  const { made, tools } = gated('pay');
  const model = await serve([PAY, calls('pay', { x: 5 }), DIRECT, done(1)]);
  const settings = { ...model.settings, dataDir: tempFolder() };
  const first = await startMesh([analystWith({ tools })], settings);
  const interrupted = first.workflow('run', [STEP]).catch(() => {});
  await first.hitl.resolve((await pending(first, 1))[0].id, 'rejected');
  const other = await until(async () => (await first.hitl.pending()).find(({ toolCall }) => toolCall.input.x === 5));
  await first.stop();
  await interrupted;

  const second = await startMesh([analystWith({ tools })], settings);
  await second.hitl.resolve(other.id, 'approved');
  expect(await second.workflow('run', [STEP])).toMatchObject([{ output: 1 }]);
  expect(made).toEqual([{ x: 5 }]);
});

test('waiting for a person uses none of the lease', async () => {
  const clock = new TestClock();
  const { mesh, ended } = await startAgent(gated('pay'), [calls('pay', { x: 1 }), done(1)], { clock });
  const [{ id }] = await pending(mesh, 1);
  await statusIs(mesh, 'run', 'waiting');
  await clock.advance(300_000);
  await mesh.hitl.resolve(id, 'approved');
  expect(await ended).toMatchObject({ status: 'success' });
});

test('an approval three agents deep shows on the root run, and outlives a restart', async () => {
  const { made, tools } = gated('pay');
  const model = await serve(({ system, messages, lastMessage }) => {
    if (messages.length > 1) return done(`${system[0]}(${lastMessage})`);
    return system[0] === 'c'
      ? calls('pay', { x: 5 })
      : calls('ask_peer', { role: system[0] === 'a' ? 'b' : 'c', question: 'Pay' });
  });
  const settings = { ...model.settings, dataDir: tempFolder(), clock: new TestClock() };
  const start = () =>
    startMesh(
      [...'abc'].map((role) => analystWith({ role, systemPrompt: role, tools: role === 'c' ? tools : [] })),
      settings,
    );
  const steps = [{ ...STEP, agent: 'a' }];

  const first = await start();
  const interrupted = first.workflow('root', steps).catch(() => {});
  const [request] = await pending(first, 1);
  expect(request).toMatchObject({ runId: 'root', path: expect.arrayContaining(['sum', 'b', 'c', 'pay']) });
  // The clock stands still, so this would hang if the stop waited for the handlers of b and c.
  await first.stop();
  await interrupted;

  const second = await start();
  await second.hitl.resolve(request.id, 'approved');
  expect(await second.workflow('root', steps)).toMatchObject([{ output: 'a(b(c(paid 5)))' }]);
  expect(made).toEqual([{ x: 5 }]);
  expect(model.requests.map(({ system }) => system[0]).join('')).toBe('abccba');
});

test('twice the gated calls of 200 KB store twice the bytes, and hold none of them in the heap', async () => {
  const measure = async (count: number) => {
    const { made, tools } = gated('load', ({ x }) => Buffer.alloc(200_000, `${x} `).toString());
    const dataDir = tempFolder();
    const turns = count / 5;
    let held = 0;
    const before = liveHeap();
    let asked = 0;
    const script = (request) => {
      if (request.tools.length === 0) return 'Notes on the earlier turns.';
      const index = asked++;
      if (index < turns) return calls('load', ...[0, 1, 2, 3, 4].map((n) => ({ x: index * 5 + n })));
      held = liveHeap() - before;
      return done(made.length);
    };
    const settings = { dataDir, llmContextWindow: 8000 };
    const { mesh, ended } = await startAgent(
      { tools, lease: { actionTokens: 1e6, totalTokens: 1e6 } },
      script,
      settings,
    );
    for (let turn = 0; turn < turns; turn++) {
      await Promise.all((await pending(mesh, 5)).map(({ id }) => mesh.hitl.resolve(id, 'approved')));
    }
    expect(await ended).toMatchObject({ output: count });
    await mesh.stop();
    return { stored: statSync(join(dataDir, 'jarvis.db')).size, held };
  };
  const [fifty, hundred] = [await measure(50), await measure(100)];
  expect(hundred.stored / fifty.stored).toBeCloseTo(2, 0);
  // The further 50 results come to 10 MB.
  expect(hundred.held - fifty.held).toBeLessThan(2_500_000);
  expect(hundred.held).toBeLessThan(6_000_000);
});
