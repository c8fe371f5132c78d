import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { analystWith, calls, done, STEP, tool } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { agent, startMesh, tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

const send = (peer_role) => calls('send_to_peer', { peer_role, message: 'Hello' });
const append = calls('write_file', { path: 'log.txt', content: 'é line\n', mode: 'append' });
const claims = Array(3).fill('I have sent it.');

async function start(script, fields = {}, { settings = {}, step = {}, files = {} } = {}) {
  const [model, workspace] = [await serve(script), realpathSync(tempFolder())];
  for (const [name, text] of Object.entries(files)) writeFileSync(join(workspace, name), text);
  const editor = agent('editor', () => {});
  const reporter = analystWith({ defaultKernelRole: 'communicator', ...fields });
  const mesh = await startMesh([reporter, editor], { ...model.settings, coderWorkspace: workspace, ...settings });
  const ended = mesh.workflow('run', [{ ...STEP, ...step }]).then(([result]) => result);
  return { ended, mesh, editor, workspace, requests: model.requests };
}

async function run(...given: Parameters<typeof start>) {
  const started = await start(...given);
  return { ...started, result: await started.ended };
}

const LETTER = 'Dear Ana,\n\nDONE: the move\nTOOL: a crane\n  - "é"\n\n```js\nresult = 1\n```\nRESULT: good\n\nBo';

test.each([
  ['alone', LETTER],
  ['as JSON', done(LETTER)],
  ['after RESULT', `DONE: Wrote it\nRESULT:\n${LETTER}`],
  ['after DONE', 'DONE: Dear Ana,\n\nBo', 'Dear Ana,\n\nBo'],
])('a text %s is the output, whole, after one call to the nano tier', async (_, reply, expected = LETTER) => {
  const { result, requests } = await run([reply], {}, { settings: { taskModelNano: 'tiny' } });
  expect(result).toMatchObject({ output: expected, metadata: { subAgent: 'communicator', delivered: [] } });
  expect(requests.map(({ body }) => body.model)).toEqual(['tiny']);
});

test('the router can choose it, and a schema shapes its answer', async () => {
  const fields = { defaultKernelRole: undefined, outputSchema: z.object({ text: z.string() }) };
  const { result } = await run(['{"role": "communicator", "confidence": 0.9}', '{"text": "Hi"}'], fields);
  expect(result).toMatchObject({ output: { text: 'Hi' }, metadata: { subAgent: 'communicator' } });
});

test('it formats, writes, reads and lists files, and reports them', async () => {
  const script = [
    calls('format_report', { title: 'A<B', sections: [], format: 'html' }),
    ({ lastMessage }) => calls('write_file', { path: 'output/r.html', content: lastMessage }),
    append,
    'TOOL: read_file\nPARAMS: {"path": "log.txt"}',
    calls('list_files', { pattern: '**/*.html' }),
    'Saved.',
  ];
  const { result, requests, workspace } = await run(script, {}, { files: { 'log.txt': 'old\n' } });
  const [report, log] = [join(workspace, 'output/r.html'), join(workspace, 'log.txt')];
  expect(result).toMatchObject({ output: 'Saved.', metadata: { filesCreated: [report], filesModified: [log] } });
  expect(readFileSync(report, 'utf8')).toContain('<h1>A&lt;B</h1>');
  expect(requests[4].lastMessage).toContain('old\né line');
  expect(JSON.parse(requests[5].lastMessage)).toEqual(['output/r.html']);
});

test("the workspace's rules hold, and a refused file is not reported as saved", async () => {
  const script = [
    calls('read_file', { path: '.env' }),
    calls('write_file', { path: '.git/x', content: 'x' }),
    ...claims,
  ];
  const { result, requests, workspace } = await run(script, {}, { files: { '.env': 'A=private' } });
  expect(requests[1].lastMessage).toContain('is protected');
  expect(result).toMatchObject({ errorCode: 'COMPLETION_REFUSED', metadata: { undelivered: [{ to: '.git/x' }] } });
  expect(readdirSync(workspace)).toEqual(['.env']);
});

test("a message reaches the peer's mailbox, once a mistyped role is corrected", async () => {
  const { result, editor } = await run([send('editr'), send('editor'), 'Sent.']);
  expect(result).toMatchObject({
    status: 'success',
    metadata: { delivered: [{ tool: 'send_to_peer', to: 'editor' }], undelivered: [{ to: 'editr' }] },
  });
  expect(await editor.mailbox.read()).toEqual([{ from: 'analyst', message: 'Hello', priority: 'normal' }]);
});

const post = tool('post', ({ to }) => (to === 'down' ? Promise.reject(new Error('Down')) : { ok: to === 'up' }));

test.each([
  ['an unknown peer', [send('legal')], 0],
  ['one peer of two', [send('legal'), send('editor')], 1],
  ['a tool that throws', [calls('post', { to: 'down' })], 0],
  ['a tool that answers ok: false', [calls('post', { to: 'other' })], 0],
  ['one call of two', [calls('post', { to: 'down' }, { to: 'up' })], 1],
  ['a message that was only saved', [send('legal'), append], 0],
])('a failed delivery fails the task, whatever the model says: %s', async (_, script, sent) => {
  const { result } = await run([...script, ...claims], { tools: [post] });
  expect(result).toMatchObject({ status: 'failure', error: expect.stringContaining('did not deliver') });
  expect([result.metadata.delivered.length, result.metadata.undelivered.length]).toEqual([sent, 1]);
});

test('another way may take the place of one that failed', async () => {
  const { result } = await run([calls('post', { to: 'down' }), claims[0], send('editor'), 'Mailed.'], {
    tools: [post],
  });
  expect(result).toMatchObject({ output: 'Mailed.', metadata: { undelivered: [{ tool: 'post' }] } });
});

test('peerTools = false takes send_to_peer away', async () => {
  const { requests, editor } = await run([send('editor'), 'I cannot.'], { peerTools: false });
  expect(JSON.stringify(requests[0].body)).not.toContain('send_to_peer');
  expect(await editor.mailbox.read()).toEqual([]);
});

test.each([
  ['approved', 1],
  ['rejected', 0],
])("a gated tool, even one with a built-in tool's name, waits for a person: %s", async (decision, sent) => {
  const made = [];
  const gated = tool('send_to_peer', (input) => made.push(input), { needsApproval: true });
  const { ended, mesh } = await start([send('editor'), 'Finished.'], { tools: [gated] });
  const request = await until(async () => (await mesh.hitl.pending())[0]);
  expect(made).toEqual([]);
  await mesh.hitl.resolve(request.id, decision);
  const { status, metadata } = await ended;
  expect(status).toBe('success');
  expect([made.length, metadata.delivered.length, metadata.undelivered.length]).toEqual([sent, sent, 1 - sent]);
});

test('a retry repeats neither a send nor an append', async () => {
  const options = { settings: { llmMaxRetries: 0 }, step: { retry: { maxAttempts: 2, backoff: 'none' } } };
  const { result, editor, workspace } = await run([send('editor'), append, { status: 503 }, 'Sent.'], {}, options);
  expect(result).toMatchObject({ output: 'Sent.', metadata: { delivered: [{ to: 'editor' }] } });
  expect(await editor.mailbox.read()).toHaveLength(1);
  expect(readFileSync(join(workspace, 'log.txt'), 'utf8')).toBe('é line\n');
});

test('nor does a process that is killed between either one and its record', async () => {
  const [model, workspace] = [await serve([send('editor'), append, 'Sent.']), realpathSync(tempFolder())];
  const log = join(workspace, 'log.txt');
  const env = { ...model.env, JARVISCORE_DATA_DIR: tempFolder(), CODER_WORKSPACE: workspace };
  const runUntil = (...fatal) =>
    startProcess(join(import.meta.dirname, 'fixtures/reporter-process.ts'), fatal, { env }).ended;

  expect(await runUntil('It is in the mailbox')).toMatchObject({ signal: 'SIGKILL' });
  expect(await runUntil(log)).toMatchObject({ signal: 'SIGKILL' });
  expect(readFileSync(log, 'utf8')).toBe('é line\n');
  const { result, mail } = JSON.parse((await runUntil()).stdout);

  expect(result).toMatchObject({ output: 'Sent.', metadata: { filesCreated: [log] } });
  expect([mail.length, readFileSync(log, 'utf8'), model.requests.length]).toEqual([1, 'é line\n', 3]);
});
