import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineTool } from '@jarvis/core';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { project } from '../cli/helpers.ts';
import { agent, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { asked, SEND } from './helpers.ts';

const pay = defineTool({ name: 'pay', description: 'Pay', needsApproval: true, execute: ({ x }) => `paid ${x}` });
const asking = workflow('asking', async (ctx, what) => {
  if (what === 'tool') return ctx.callTool(pay, { x: 500 });
  return what ? ctx.requestInput(what) : ctx.hitl.wait(await ctx.hitl.request(SEND));
});

function fileAt(path: string) {
  const read = () => JSON.parse(readFileSync(path, 'utf8'));
  const edited = (changes: object) => JSON.stringify({ ...read(), ...changes }, null, 2);
  return { path, read, edited, edit: (changes: object) => writeFileSync(path, edited(changes)) };
}

async function filed(what?: unknown, dataDir = tempFolder()) {
  const mesh = await startMesh([asking], { dataDir });
  const run = await mesh.runs.start(asking, what, { id: 'run' });
  await statusIs(mesh, 'run', 'waiting');
  const { id } = await asked(mesh);
  return { mesh, run, id, dataDir, file: fileAt(join(dataDir, 'hitl_inbox', `${id}.json`)) };
}

test('a file shows the request, and then its decision', async () => {
  const { mesh, id, file } = await filed();
  const undecided = { status: 'pending', decision: null, decision_reason: null, decided_at: null };
  expect(file.read()).toMatchObject({ id, type: 'hitl', ...SEND, urgency: 'normal', workflow_id: 'run', ...undecided });
  await mesh.hitl.resolve(id, 'approved', { by: 'finance', reason: 'fine' });
  const decided = { status: 'resolved', decision: 'approved', decision_reason: 'fine', resolved_by: 'finance' };
  expect(file.read()).toMatchObject({ ...decided, request_id: id, resolved_at: expect.any(Number) });
});

test.each([
  [undefined, { status: 'approved' }, { decision: 'approved', resolvedBy: 'hitl_inbox' }],
  [
    undefined,
    { status: 'Rejected ', decision_reason: 'no', resolved_by: 'ops' },
    { isRejected: true, reason: 'no', resolvedBy: 'ops' },
  ],
  [undefined, { status: 'resolved', decision: 'continue' }, { decision: 'approved' }],
  [undefined, { status: 'cancelled' }, { code: 'INPUT_CANCELLED' }],
  ['tool', { status: 'approved' }, 'paid 500'],
  [{ question: 'Ship?', responseType: 'confirm' }, { status: 'rejected' }, false],
  [{ question: 'Which?', choices: ['a', 'b'] }, { status: 'resolved', response: 'B' }, 'b'],
  [{ question: 'Sum?', fields: { sum: 'number' } }, { status: 'resolved', response: { sum: '5' } }, { sum: 5 }],
])('for %j, the edit %j wakes the run', async (what, changes, outcome) => {
  const { run, file } = await filed(what);
  file.edit(changes);
  expect({ outcome: await run.result().catch((error) => error) }).toMatchObject({ outcome });
});

test.each([
  [undefined, { status: 'aproved' }],
  [undefined, { status: 'approved', decision: 'rejected' }],
  [undefined, { status: 'resolved', decision: 'defer' }],
  [undefined, { decision: 'approved' }],
  [undefined, { status: 'approved', id: 'hitl-20300101-000000-00000000' }],
  ['tool', { status: 'approved', tool_call: { name: 'pay', input: { x: 50 } } }],
  [
    { question: 'Which?', choices: ['a', 'b'] },
    { status: 'resolved', response: 'c' },
  ],
])('for %j, the edit %j decides nothing and is left to be mended', async (what, changes) => {
  const { mesh, id, file } = await filed(what);
  file.edit(changes);
  expect(await mesh.hitl.check(id)).toBeNull();
  expect(file.read()).toMatchObject(changes);
});

test('a file that is caught half saved is read again later', async () => {
  const { mesh, run, id, file } = await filed();
  const text = file.edited({ status: 'approved' });
  for (const length of [0, 1, text.indexOf('approved') + 10, text.length - 1]) {
    writeFileSync(file.path, text.slice(0, length));
    expect(await mesh.hitl.check(id)).toBeNull();
  }
  writeFileSync(file.path, Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(await run.result()).toMatchObject({ isApproved: true });
});

test('a file that stays broken is reported once, with the cause', async () => {
  const app = project({
    'flow.yaml': 'openintent: "1.0"\ninfo: { name: Test }\nworkflow: { a: { assign: a } }',
    'agents.js': `import { CustomAgent } from 'jarviscore';
      export default Object.assign(new CustomAgent({ role: 'a', capabilities: ['a'] }), {
        executeTask: (_task, ctx) => ctx.requestInput({ question: 'Ship?', responseType: 'confirm' }),
      });`,
  });
  const running = app.start(['run', 'flow.yaml', '--agents', 'agents.js']);
  const inbox = join(app.folder, '.jarvis', 'hitl_inbox');
  const name = await until(() => existsSync(inbox) && readdirSync(inbox).find((each) => each.endsWith('.json')));
  const file = fileAt(join(inbox, name));
  file.edit({ status: 'aproved' });
  await running.prints('was not taken as a decision');
  file.edit({ status: 'approved' });
  const { code, stderr } = await running.ended;
  expect(code).toBe(0);
  expect(stderr.match(/not taken as a decision.*aproved.*Use approved/g)).toHaveLength(1);
});

test('a file edited while the app is down decides at its next start', async () => {
  const { mesh, dataDir, file } = await filed();
  await mesh.stop();
  file.edit({ status: 'approved' });
  expect(await (await startMesh([asking], { dataDir })).runs.result('run')).toMatchObject({ isApproved: true });
});

test('an edit made earlier comes before a call, and one made later is undone', async () => {
  const { mesh, id, file } = await filed();
  file.edit({ status: 'rejected' });
  expect(await mesh.hitl.resolve(id, 'approved')).toMatchObject({ status: 'already_resolved' });
  await until(() => file.read().status === 'resolved');
  file.edit({ status: 'approved', decision: 'approved' });
  await until(() => file.read().decision === 'rejected');
  expect(await mesh.hitl.check(id)).toMatchObject({ isRejected: true });
});

test('a file decides a wait in setup(), in the folder that the setting names', async () => {
  const hitlInboxDir = tempFolder();
  const careful = agent('careful', undefined, {
    onInputRequested: ({ id }) => fileAt(join(hitlInboxDir, `${id}.json`)).edit({ status: 'approved' }),
    async setup() {
      this.resolution = await this.hitl.wait(await this.hitl.request(SEND));
    },
  });
  await startMesh([careful], { hitlInboxDir });
  expect(careful.resolution.isApproved).toBe(true);
});

test('a removed folder is written again, follows a withdrawal and a retry, and is pruned with the run', async () => {
  const { mesh, run, dataDir, file } = await filed();
  rmSync(join(dataDir, 'hitl_inbox'), { recursive: true });
  await until(() => existsSync(file.path));
  await mesh.runs.cancel('run');
  await until(() => file.read().status === 'cancelled');
  await mesh.runs.retry('run');
  await until(() => file.read().status === 'pending');
  file.edit({ status: 'approved' });
  await run.result();
  await mesh.runs.prune({ olderThanMs: 0 });
  expect(existsSync(file.path)).toBe(false);
});
