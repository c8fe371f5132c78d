import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';

const app = (job, cwd = tempFolder(), env = {}) =>
  startProcess(join(import.meta.dirname, 'fixtures/app.ts'), [job], { cwd, env });
const logsOf = ({ stderr }) =>
  stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

async function signalled(signal, cwd) {
  const server = app('serve', cwd, { LOG_LEVEL: 'info' });
  await server.prints('doing slow');
  server.child.kill(signal);
  await server.prints(`${signal}: finishing`);
  return server;
}

test.each(['SIGINT', 'SIGTERM'])(
  'on %s the step in flight finishes, and the next runs at the next start',
  async (signal) => {
    const cwd = tempFolder();
    const server = await signalled(signal, cwd);
    server.child.stdin.end();
    expect(await server.ended).toMatchObject({ code: 0, stdout: 'doing slow\nMESH_STOPPED\ntorn down\n' });
    expect(await app('resume', cwd).ended).toMatchObject({ code: 0, stdout: 'doing next\ntorn down\n', stderr: '' });
  },
);

test('a second signal ends the process at once', async () => {
  const server = await signalled('SIGINT');
  server.child.kill('SIGINT');
  expect(await server.ended).toMatchObject({ signal: 'SIGINT', stdout: 'doing slow\n' });
});

test('a script that forgets stop() exits, quietly, with its trace written', async () => {
  const cwd = tempFolder();
  mkdirSync(join(cwd, '.env'));
  expect(await app('forget', cwd).ended).toMatchObject({ code: 0, stdout: 'doing default\n', stderr: '' });
  expect(readFileSync(join(cwd, '.jarvis/traces/job.jsonl'), 'utf8')).toContain('workflow_complete');
});

test('.env is read as Windows saves it, the environment wins, and logs are JSON lines on standard error', async () => {
  const cwd = tempFolder();
  const lines = ['\ufeffLOG_LEVEL=silent', '  # a comment', '  ', 'export JARVISCORE_NAMESPACE = "café" # ours'];
  writeFileSync(join(cwd, '.env'), lines.join('\r\n'), 'utf16le');
  const ended = await app('forget', cwd, { LOG_LEVEL: 'INFO' }).ended;
  expect(ended.stdout).toBe('doing café\n');
  expect(logsOf(ended)).toMatchObject([{ level: 'info', agent: 'w', task: 'café', msg: 'line one\nline two' }]);
});

test('mail to a name that nobody has is warned of, once', async () => {
  const logs = logsOf(await app('misspell').ended);
  expect(logs).toMatchObject([{ level: 'warn', msg: expect.stringMatching(/"wroker".*Did you mean "worker"/) }]);
});
