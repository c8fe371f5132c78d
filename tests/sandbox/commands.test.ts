import { execFileSync, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { chmodSync, existsSync, linkSync, readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { filesWritten } from '@jarvis/sandbox/internal';
import { TestClock } from '@jarvis/testing';
import { afterEach, beforeEach, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { sandboxForTest, serve } from './helpers.ts';
import { project } from './workspace-helpers.ts';

const PATIENCE = { timeout: 20_000, interval: 25 };

afterEach(() => void vi.unstubAllEnvs());

/** Puts first on the PATH a bubblewrap that fails as the real one does without user namespaces. */
function breakBubblewrap() {
  const { root, at } = project({
    bwrap: '#!/bin/sh\necho "bwrap: No permissions to create new namespace" >&2; exit 1',
  });
  chmodSync(at('bwrap'), 0o755);
  vi.stubEnv('PATH', `${root}:${process.env.PATH}`);
}

/** A command that runs for a minute, and can be told from any other process. */
function sleeper() {
  const command = `sleep 60.${randomInt(1e9)}`;
  const isRunning = () => execFileSync('ps', ['-A', '-o', 'args='], { encoding: 'utf8' }).split('\n').includes(command);
  return { command, until: (running: boolean) => vi.waitFor(() => expect(isRunning()).toBe(running), PATIENCE) };
}

test('without a bubblewrap that works there are no commands, and the model is told of none', async () => {
  breakBubblewrap();
  const { workspace, bash } = project({ '.git/HEAD': '' }).open();
  expect(workspace.instructions).toContain('files.read');
  expect(workspace.instructions).not.toMatch(/bash|git\.\w/);
  await expect(bash('true')).rejects.toThrow(/cannot run here.*No permissions.*CODER_SHELL=allow-unconfined/);
  vi.stubEnv('PATH', '');
  expect(project().open().workspace.shell).toMatchObject({ problem: expect.stringContaining('bubblewrap') });
  await expect(project().open({ coderShell: 'off' }).bash('true')).rejects.toThrow('"off"');
});

for (const mode of ['confined', 'unconfined']) {
  describe.runIf(mode === 'unconfined' || inject('hasBubblewrap'))(`${mode} commands`, () => {
    const settings = { coderShell: 'allow-unconfined' } as const;
    beforeEach(() => void (mode === 'unconfined' && breakBubblewrap()));

    test('give their output, their exit code and the files that they changed', async () => {
      const { at, open } = project({ 'a.txt': 'a', 'b.txt': 'b', 'same.txt': '' });
      const { workspace, bash } = open(settings);
      expect([workspace.shell.mode, workspace.instructions]).toEqual([mode, expect.stringContaining('bash(command)')]);
      const value = await bash('cat; echo é; echo no >&2; printf z > a.txt; mv b.txt output/c.txt; exit 3');
      const files = { created: [at('output/c.txt')], modified: [at('a.txt')] };
      expect(value).toEqual({
        ...{ success: false, stdout: 'é\n', stderr: 'no\n', returncode: 3 },
        files: { ...files, removed: [at('b.txt')] },
      });
      expect(filesWritten([{ name: 'bash', args: [], reply: { at: 0, value } }])).toEqual({
        ...files,
        gitBranch: null,
      });
    });

    test('can write to a blobPath that was not awaited, and have node', async () => {
      const { open, read } = project();
      const { globals, functions } = open(settings).workspace;
      const code = `result = await bash('node -p 6*7 > "' + blobPath('deep/a.txt') + '"')`;
      expect(await sandboxForTest('quickjs').resultOf(code, { globals, functions })).toMatchObject({ success: true });
      expect(read('output/deep/a.txt')).toBe('42\n');
    });

    test("get none of the host's variables, and have long output cut", async () => {
      vi.stubEnv('API_KEY', 'SECRET');
      const { bash } = project().open(settings);
      expect((await bash('env')).stdout).not.toContain('SECRET');
      const { stdout } = await bash('yes | head -c 3000000');
      expect(stdout.slice(1_000_000)).toBe('… [truncated: 1000000 of 3000000 characters shown]');
    });

    test('end at the time limit, with the signal, and leave nothing running', async () => {
      const [clock, { command, until }] = [new TestClock(), sleeper()];
      const { bash, controller } = project().open(settings, clock);
      const slow = bash(`echo begun; ${command} & wait`);
      await until(true);
      await clock.advance(120_000);
      expect(await slow).toMatchObject({
        returncode: 124,
        stdout: 'begun\n',
        stderr: expect.stringContaining('stopped'),
      });
      await until(false);

      expect((await bash(`${command} & sleep 0.05`)).success).toBe(true);
      await until(false);

      const stopped = bash(`${command} & wait`).catch((error) => error.message);
      await until(true);
      controller.abort(new Error('cancelled'));
      expect(await stopped).toBe('cancelled');
      await until(false);
    });

    test('end when their host is killed', async () => {
      const { command, until } = sleeper();
      const source = `
        import { createSandboxExecutor } from '@jarvis/sandbox';
        const options = ${JSON.stringify({ workspace: project().root, config: settings })};
        await createSandboxExecutor(options).execute('await bash("${command} & wait")');`;
      const host = spawn(process.execPath, ['--conditions=jarvis-source', '--input-type=module', '-e', source], {
        cwd: import.meta.dirname,
        stdio: 'inherit',
      });
      onTestFinished(() => void host.kill('SIGKILL'));
      await until(true);
      host.kill('SIGKILL');
      await until(false);
    });
  });
}

describe.runIf(inject('hasBubblewrap'))('under bubblewrap', () => {
  test('protected files can be neither read, changed nor moved', async () => {
    const secrets = ['.env', 'app/.env.local', '.git/config', 'var/data/db', 'inbox/1', 'live', '.github/a.pem'];
    const { at, open, read } = project({
      ...Object.fromEntries(secrets.map((path) => [path, 'SECRET'])),
      '.husky/pre-commit': 'lint',
    });
    symlinkSync('../live', at('app/.env'));
    symlinkSync('../outside.txt', at('soft'));
    linkSync(at('../outside.txt'), at('hard'));
    const { bash } = open({ hitlInboxDir: at('inbox') });
    const paths = [...secrets, 'soft', 'hard', '../outside.txt'].join(' ');
    expect((await bash(`cat ${paths} .husky/pre-commit`)).stdout).toBe('lint');
    await bash(`for f in ${paths} .husky/pre-commit inbox/2; do echo x > $f; rm -f $f; done; mv var var2; rm app/.env`);
    expect((await bash('grep -r SECRET .')).stdout).toBe('');
    for (const path of [...secrets, '../outside.txt']) expect(read(path), path).toBe('SECRET');
    expect([read('.husky/pre-commit'), readdirSync(at('inbox'))]).toEqual(['lint', ['1']]);
    expect(readlinkSync(at('app/.env'))).toBe('../live');
  });

  test('what a command makes under a protected name is set aside', async () => {
    const { at, open, read } = project();
    const { bash } = open({ hitlInboxDir: at('inbox') });
    const result = await bash('echo a > .npmrc; mkdir -p sub/.git/hooks; ln -s x .env; touch inbox/1 fine');
    expect(result).toMatchObject({ success: false, files: { created: [at('fine')] } });
    expect(result.stderr).toContain('undone: sub/.git, .npmrc, .env');
    for (const path of ['.npmrc', 'sub/.git', 'inbox/1']) expect(existsSync(at(path)), path).toBe(false);
    expect(read('.npmrc.jarvis-blocked')).toBe('a\n');
    expect((await bash('true')).success).toBe(true);
  });

  test('there is no network unless the user allows it, and no socket of the workspace', async () => {
    const { port } = new URL(await serve((_request, response) => response.end()));
    const { at, open } = project();
    const server = createServer().listen(at('app.sock'));
    onTestFinished(() => void server.close());
    const connect = `exec 3<>/dev/tcp/127.0.0.1/${port}`;
    expect((await open().bash(connect)).success).toBe(false);
    expect((await open({ coderShellNetwork: true }).bash(connect)).success).toBe(true);
    expect((await open().bash('test -S app.sock')).success).toBe(false);
  });

  test('only the workspace and /tmp can be written', async () => {
    const { stdout } = await project()
      .open()
      .bash('for f in . / /tmp /usr/bin /etc /proc/sys/kernel/hostname; do test -w $f && echo $f; done');
    expect(stdout).toBe('.\n/tmp\n');
  });
});
