import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, onTestFinished, test, vi } from 'vitest';
import { describeRequest } from '../../apps/cli/src/hitl/describe.ts';
import { render } from '../../apps/cli/src/terminal/text.ts';
import { parked, startMesh, tempFolder, until } from '../support/mesh.ts';
import { asked, humanEvents, SEND } from './helpers.ts';

const approve = (ctx, more) => ctx.hitl.wait(ctx.hitl.request({ ...SEND, ...more }));

test.each([
  ['question', (ctx, at) => ctx.requestInput({ question: `At ${at}?`, responseType: 'confirm' })],
  ['content', (ctx, at) => approve(ctx, { content: `${'x'.repeat(3000)} ${at}` })],
  ['context.at', (ctx, at) => approve(ctx, { context: { same: 1, at } })],
])('a decided request that is asked again for another %s says so', async (field, ask) => {
  const [clock, dataDir] = [new TestClock(), tempFolder()];
  let at = 1;
  const flow = workflow('flow', (ctx) => ask(ctx, at));
  const mesh = await startMesh([flow], { clock, dataDir, logLevel: 'warn' });
  const warn = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => warn.mockRestore());
  const run = await mesh.runs.start(flow);
  const first = await asked(mesh);
  await parked(mesh, clock);
  at = 2;
  await mesh.hitl.respond(first.id, true);
  const second = await asked(mesh);

  expect(first.replaces).toBeUndefined();
  expect(second.replaces).toEqual({ requestId: first.id, decision: 'approved', changed: [field] });
  const said = `replaces ${first.id} (approved), which differed in: ${field}`;
  expect(describeRequest(second).map((line) => render(line, false))).toContain(`  This ${said}`);
  await until(() => warn.mock.calls.length > 0);
  const file = JSON.parse(readFileSync(join(dataDir, 'hitl_inbox', `${second.id}.json`), 'utf8'));
  expect(file.replaces).toEqual({ id: first.id, decision: 'approved', changed: [field] });

  await parked(mesh, clock);
  await mesh.hitl.respond(second.id, true);
  await run.result();
  expect(warn).toHaveBeenCalledOnce();
  for (const part of [second.id, said, 'ctx.now()']) expect(warn.mock.calls[0][0]).toContain(part);
  expect((await humanEvents(mesh, run.id)).filter(({ type }) => type === 'hitl_replaced')).toMatchObject([
    {
      data: {
        request_id: second.id,
        replaced_id: first.id,
        changed: [field],
        remedy: expect.stringContaining('ctx.now()'),
      },
    },
  ]);
});
