import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { statusIs, until } from '../support/mesh.ts';
import { bench, calls, spy, writes } from './helpers.ts';

async function site(answer) {
  const seen = [];
  const server = createServer(
    (request, response) => seen.push(`${request.method} ${request.url}`) && answer(request, response),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { seen, url: `http://127.0.0.1:${server.address().port}` };
}

describe.each(['isolated-vm', 'quickjs'])(
  'on %s, code that stops for an approval and outlives a restart',
  (sandboxEngine) => {
    async function decidedAfterRestart(decision, code) {
      const [log, pay] = [spy('log'), spy('pay', { needsApproval: true })];
      const { seen, url } = await site((_request, response) => response.end('9'));
      const it = await bench({ tools: [log.tool, pay.tool] }, { sandboxEngine, allowedHosts: ['127.0.0.1'] });
      it.say(writes(code));
      it.mesh.workflow('run', [{ agent: 'analyst', task: 'Pay', params: { url } }]).catch(() => {});
      await statusIs(it.mesh, 'run', 'waiting');
      const [before] = await it.mesh.hitl.pending();
      await it.restart();

      expect(await it.mesh.hitl.pending()).toEqual([before]);
      await it.mesh.hitl.resolve(before.id, decision, { by: 'finance' });
      const [{ output }] = await it.mesh.runs.result('run');
      expect(it.requests).toHaveLength(1);
      return { output, logged: log.made, paid: pay.made, seen };
    }

    test('goes on with the same time and random values, and repeats no call', async () => {
      const { output, logged, paid, seen } = await decidedAfterRestart(
        'approved',
        `const ticket = [Date.now(), Math.random(), crypto.randomUUID()];
       const [amount] = await Promise.all([fetch(params.url, { method: 'POST' }).then((reply) => reply.json()), tools.log({ ticket })]);
       await new Promise((resolve) => setTimeout(resolve, 1));
       await tools.pay({ amount, ticket });
       return ticket;`,
      );

      expect([logged, paid, seen]).toEqual([[{ ticket: output }], [{ amount: 9, ticket: output }], ['POST /']]);
    });

    test('can catch a rejection, and the tool does not run', async () => {
      const code =
        'await tools.log({}); result = await tools.pay({ amount: 5 }).catch((error) => [error.code, error.message])';
      const { output, logged, paid } = await decidedAfterRestart('rejected', code);

      expect([output, logged, paid]).toEqual([['APPROVAL_REJECTED', expect.stringContaining('finance')], [{}], []]);
    });
  },
);

test('a repair is told which calls the failed program made', async () => {
  const pay = spy('pay', { input: z.object({ amount: z.number() }) }, () => 'receipt-7');
  const it = await bench({ tools: [pay.tool] });

  await it.solve({}, writes('await tools.pay({ amount: 5 }); await tools.pay({ amount: "x" })'), writes('result = 1'));

  expect(it.told()).toMatch(/does not fit its schema[\s\S]*must not happen twice[\s\S]*gave receipt-7/);
  expect(pay.made).toEqual([{ amount: 5 }]);
});

test('a cancel reaches a tool that code has called', async () => {
  let signal: AbortSignal;
  const tool = { ...spy('slow').tool, execute: (_input, ctx) => new Promise(() => (signal = ctx.signal)) };
  const it = await bench({ tools: [tool] });
  it.say(writes('try { await tools.slow() } catch {} result = 1'));
  const results = it.mesh.workflow('run', [{ agent: 'analyst', task: 'Go' }]);
  await until(() => signal);

  await it.mesh.runs.cancel('run');

  expect([await results, signal.aborted]).toMatchObject([[{ status: 'cancelled' }], true]);
});

test('code and the model reach a private host only if it is allowed', async () => {
  const page = '<nav>Menu</nav><script>x()</script><h1>Orders &amp; more</h1><p>Use <code>/v2/orders</code>.</p>';
  const { seen, url } = await site((_request, response) => response.setHeader('content-type', 'text/html').end(page));
  const script = [
    calls('read_api_docs', { url }),
    writes('result = await fetch(params.url).then((reply) => reply.status, (error) => error.message)'),
  ];

  const closed = await bench();
  expect((await closed.solve({ url }, ...script)).output).toMatch(/ALLOWED_HOSTS|allowedHosts/);
  expect(seen).toEqual([]);

  const open = await bench({}, { allowedHosts: ['127.0.0.1'] });
  expect((await open.solve({ url }, ...script)).output).toBe(200);
  expect(open.requests.at(-1).lastMessage).toContain('Orders & more\nUse /v2/orders.');
  expect(open.told()).not.toContain('Menu');
});

test('the result lists the files that code wrote, and a secret in the workspace stays out of reach', async () => {
  const it = await bench();
  writeFileSync(join(it.coderWorkspace, 'notes.txt'), 'One');
  writeFileSync(join(it.coderWorkspace, '.env'), 'KEY=marker');

  const result = await it.solve(
    {},
    writes("await files.append('notes.txt', ' two'); console.log(await files.read('.env'))"),
    writes("await files.write(blobPath('sum.csv'), 'a,1'); result = 'written'"),
  );

  const report = join(it.coderWorkspace, 'output/sum.csv');
  expect(result.metadata).toMatchObject({
    filesCreated: [report],
    filesModified: [join(it.coderWorkspace, 'notes.txt')],
  });
  expect(readFileSync(report, 'utf8')).toBe('a,1');
  expect(it.told()).not.toContain('marker');
});
