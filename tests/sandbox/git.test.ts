import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { filesWritten } from '@jarvis/sandbox/internal';
import { describe, expect, inject, test } from 'vitest';
import { serve } from './helpers.ts';
import { project } from './workspace-helpers.ts';

function clone() {
  const made = project({ 'a.txt': 'a\n', 'gone.txt': '', '.env.example': 'KEY=\n', '.aws/config': '' });
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null' };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: made.root, env, encoding: 'utf8' }).trim();
  git('init', '--quiet', '--initial-branch=main');
  git('config', 'user.name', 'Tester');
  git('config', 'user.email', 'tester@example.com');
  git('add', '.');
  git('commit', '--message=first');
  return { ...made, git };
}

/** Git's own server, behind a check of the login. */
function serveRepositories(folder: string, login: string) {
  return serve(async (request, response) => {
    if (request.headers.authorization !== `Basic ${btoa(login)}`) return void response.writeHead(403).end();
    const [PATH_INFO, QUERY_STRING] = (request.url ?? '').split('?');
    const env = {
      ...{ PATH: process.env.PATH, GIT_PROJECT_ROOT: folder, GIT_HTTP_EXPORT_ALL: '1', REMOTE_USER: 'tester' },
      ...{ PATH_INFO, QUERY_STRING, REQUEST_METHOD: request.method, CONTENT_TYPE: request.headers['content-type'] },
    };
    const reply = execFileSync('git', ['http-backend'], { env, input: await buffer(request) });
    response.setHeader('content-type', /Content-Type: (.*)\r/.exec(String(reply))?.[1] ?? '');
    response.end(reply.subarray(reply.indexOf('\r\n\r\n') + 4));
  });
}

describe.runIf(inject('hasBubblewrap'))('git under bubblewrap', () => {
  test('commits on a branch, with no secret and no hook', async () => {
    const { at, open, git } = clone();
    writeFileSync(at('.env'), 'SECRET');
    writeFileSync(at('.env.example'), 'SECRET');
    writeFileSync(at('.git/hooks/pre-commit'), '#!/bin/sh\ntouch hooked');
    chmodSync(at('.git/hooks/pre-commit'), 0o755);
    const { call, bash, workspace } = open();
    expect(workspace.instructions).toContain('git.commit');
    expect(workspace.instructions).not.toContain('git.push');

    expect(await call('git.checkoutBranch', 'fix/totals')).toMatchObject({ success: true, branch: 'fix/totals' });
    await bash('echo b >> a.txt; echo new > "é *.txt"; rm gone.txt');
    expect((await call('git.status')).stdout).toBe(' M a.txt\n D gone.txt\n?? é *.txt\n');
    expect((await call('git.diff')).stdout).toMatch(/^(?!.*SECRET).*\+b/s);
    expect((await call('git.commit', 'early')).stderr).toContain('git.addAll()');
    await call('git.addAll');
    const value = await call('git.commit', '--amend $(touch x)');
    expect(filesWritten([{ name: 'git.commit', args: [], reply: { at: 0, value } }]).gitBranch).toBe('fix/totals');
    expect(git('log', '--format=%an: %s')).toBe('Tester: --amend $(touch x)\nTester: first');
    expect(git('status', '--porcelain')).toBe('M .env.example\n?? .env');
    expect(existsSync(at('hooked'))).toBe(false);
    expect(await call('git.describePr', 'Totals', 'Why')).toMatchObject({
      ...{ title: 'Totals', body: 'Why', branch: 'fix/totals' },
      stdout: expect.stringContaining('--amend'),
    });

    expect(await call('git.checkoutBranch', 'main')).toMatchObject({ files: { modified: [at('a.txt')] } });
  });

  test('refuses an option for a name, and a folder that is no clone', async () => {
    await expect(clone().open().call('git.checkoutBranch', '--orphan')).rejects.toThrow('name of a branch');
    const { call, workspace } = project().open();
    expect(workspace.instructions).not.toContain('git.commit');
    await expect(call('git.status')).rejects.toThrow('no .git folder');
  });

  test('pushes only if it may, with a token that code does not see', async () => {
    const { at, open, git } = clone();
    git('init', '--quiet', '--bare', '../remote.git');
    git('remote', 'add', 'origin', `${await serveRepositories(at('..'), 'x-access-token:SECRET')}/remote.git`);
    await expect(open().call('git.push')).rejects.toThrow('CODER_GIT_TOKEN');
    expect((await open({ coderShellNetwork: true }).call('git.push')).stderr).toContain('403');
    const { call, bash } = open({ coderGitToken: 'SECRET' });
    await expect(call('git.push', '+main')).rejects.toThrow('name of a branch');
    expect(await call('git.push')).toMatchObject({ success: true, branch: 'main' });
    expect(git('--git-dir=../remote.git', 'rev-parse', 'main')).toBe(git('rev-parse', 'main'));
    expect((await bash('env')).stdout).not.toContain('GIT_CONFIG');
  });
});
