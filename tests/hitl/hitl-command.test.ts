import { readdirSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { project } from '../cli/helpers.ts';
import { startMesh, statusIs } from '../support/mesh.ts';
import { asked, pendingAre, SEND } from './helpers.ts';

const asking = workflow('asking', (ctx, questions) => Promise.all(questions.map((each) => ctx.requestInput(each))));

async function withApp() {
  const app = project();
  const dataDir = join(app.folder, '.jarvis');
  return {
    dataDir,
    mesh: await startMesh([asking], { dataDir }),
    hitl: (...args: string[]) => app.jarvis('hitl', ...args),
  };
}

test('where no app has run, nothing is pending and no folder is made', async () => {
  const { jarvis, folder } = project();
  const [listed, approved] = await Promise.all([jarvis('hitl', 'list', '--json'), jarvis('hitl', 'approve', 'x')]);
  expect(listed).toMatchObject({ code: 0, stdout: '[]\n' });
  expect(approved).toMatchObject({ code: 1, stderr: expect.stringMatching(/no request "x".*JARVISCORE_DATA_DIR/) });
  expect(readdirSync(folder)).toEqual([]);
});

test("list keeps a request's text harmless, and leaves out what a file has decided", async () => {
  const { mesh, hitl, dataDir } = await withApp();
  const text = 'a\x1b[2J\x9b\u202e\r\n  jarvis hitl approve other';
  const id = await mesh.hitl.request({ ...SEND, title: text, content: text, context: { [text]: text } });
  const decided = await mesh.hitl.request(SEND);
  await mesh.stop();
  writeFileSync(join(dataDir, 'hitl_inbox', `${decided}.json`), '{ "status": "approved" }');

  const [plain, json] = await Promise.all([hitl('list'), hitl('list', '--json')]);
  for (const { stdout } of [plain, json]) expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(plain.stdout.match(/^ *jarvis .*/gm)).toEqual([`  jarvis hitl approve ${id}`, `  jarvis hitl reject ${id}`]);
  expect(JSON.parse(json.stdout)).toMatchObject([{ id, title: text, content: text }]);
});

test('a decision records the user, takes up no run, and a second one is told of the first', async () => {
  const { mesh, hitl, dataDir } = await withApp();
  await mesh.runs.start(asking, [{ question: 'Ship?', responseType: 'confirm' }], { id: 'run' });
  const { id } = await asked(mesh);
  await statusIs(mesh, 'run', 'waiting');
  await mesh.stop();

  const { username } = userInfo();
  expect(await hitl('approve', id, '--reason', 'fine')).toMatchObject({
    code: 0,
    stdout: `"Ship?" was approved by ${username} (fine).\n`,
  });
  const late = await hitl('reject', id, '--by', 'ops', '--json');
  expect(late).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Too late: "Ship?" was approved by ${username}`),
  });
  expect(JSON.parse(late.stdout)).toMatchObject({ status: 'already_resolved', resolution: { reason: 'fine' } });

  expect((await (await startMesh([], { dataDir, resume: false })).runs.get('run')).status).toBe('waiting');
  expect(await (await startMesh([asking], { dataDir })).runs.result('run')).toEqual([true]);
});

test('respond wakes a running app, after answers that it does not take', async () => {
  const { mesh, hitl } = await withApp();
  const run = await mesh.runs.start(asking, [{ question: 'Form', fields: { sum: 'number' } }, { question: 'Text' }]);
  const [form, text] = await pendingAre(mesh, 'Form', 'Text');
  const refused = await Promise.all([hitl('respond', form.id, '{sum: 5}'), hitl('approve', text.id)]);
  expect(refused).toMatchObject([
    { code: 1, stderr: expect.stringContaining('A form takes a JSON object, such as {"sum"') },
    { code: 1, stderr: expect.stringContaining(`jarvis hitl respond ${text.id}`) },
  ]);
  await Promise.all([hitl('respond', form.id, '{"sum": 5}', '--by', 'ops'), hitl('respond', text.id, '--', '-007')]);
  expect(await run.result()).toEqual([{ sum: 5 }, '-007']);
  expect(await mesh.hitl.check(form.id)).toMatchObject({ resolvedBy: 'ops' });
});

test('--run lists one run, and reject cancels a question', async () => {
  const { mesh, hitl } = await withApp();
  await mesh.hitl.request(SEND);
  const run = await mesh.runs.start(asking, [{ question: 'Text' }]);
  const [, { id }] = await pendingAre(mesh, SEND.title, 'Text');
  expect(JSON.parse((await hitl('list', '--run', run.id, '--json')).stdout)).toMatchObject([{ id }]);
  expect((await hitl('reject', id)).code).toBe(0);
  await expect(run.result()).rejects.toMatchObject({ code: 'INPUT_CANCELLED' });
});
