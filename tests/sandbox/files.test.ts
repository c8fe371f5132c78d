import { existsSync, linkSync, readdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { createSandboxExecutor } from '@jarvis/sandbox';
import { filesWritten } from '@jarvis/sandbox/internal';
import { expect, test } from 'vitest';
import { ENGINES, memoryRecorder, sandboxForTest } from './helpers.ts';
import { project } from './workspace-helpers.ts';

const REFUSED = { code: 'WORKSPACE_REFUSED' };

test.each(ENGINES)('code on %s uses files, and a replay gives the same report without writing', async (engine) => {
  const { at, open, read } = project({ 'notes.txt': 'a', 'old.txt': 'old' });
  const { globals, functions } = open().workspace;
  const code = `
    const path = blobPath('charts/a.bin');
    await files.write(path, new Uint8Array([0, 255]));
    files.append('notes.txt', 'b');
    files.append(workspace + '/notes.txt', 'c');
    await files.write('scratch.txt', '');
    await files.remove('scratch.txt');
    await files.remove('old.txt');
    await files.write('old.txt', 'new');
    result = [path, await blobPath(path), [...(await files.readBytes(path))], await files.read('notes.txt', 'utf8'),
      await files.list(outputDir, { recursive: true }), await files.exists('scratch.txt')]`;
  const { resultOf, failureOf } = sandboxForTest(engine);
  const stored = memoryRecorder();
  const path = at('output/charts/a.bin');
  for (const _ of ['first', 'replayed']) {
    const calls = [];
    const record = async (call, perform) => {
      const reply = await stored(call, perform);
      calls.push({ ...call, reply });
      return reply;
    };
    const result = await resultOf(code, { globals, functions, record });
    expect(result).toEqual([path, path, [0, 255], 'abc', ['charts/', 'charts/a.bin'], false]);
    expect(filesWritten(calls)).toEqual({
      created: [path],
      modified: [at('notes.txt'), at('old.txt')],
      gitBranch: null,
    });
  }
  expect(read('notes.txt')).toBe('abc');
  expect((await failureOf('blobPath("../a")', { globals, functions })).message).toContain('inside outputDir');
});

test('text reads the same however it was saved', async () => {
  const saved = { bom: '\ufeffé\nb', crlf: 'é\r\nb', utf16: Buffer.from('\ufeffé\r\nb', 'utf16le') };
  const { call } = project({ ...saved, legacy: Buffer.from('café', 'latin1') }).open();
  for (const name of Object.keys(saved)) expect(await call('files.read', name)).toBe('é\nb');
  await expect(call('files.read', 'legacy')).rejects.toMatchObject({ code: 'UNSUPPORTED_ENCODING' });
});

test.each([
  '../outside.txt',
  '../my project 2/a',
  '.env',
  'app/.ENV.local',
  '.env. ',
  'a/../.git/config',
  '.npmrc',
  'tls/server.pem',
  'var/data/jarvis.db',
  'inbox/1.json',
  'private/a',
  'personas/analyst.yaml',
])('%s can be neither read nor changed', async (path) => {
  const { at, open, read } = project({ [path]: 'SECRET' });
  const { call } = open({ hitlInboxDir: at('inbox'), profilesDir: at('personas'), coderHiddenPaths: ['private'] });
  for (const given of [path, at(path)]) {
    for (const name of ['read', 'readBytes', 'exists', 'list', 'remove']) {
      await expect(call(`files.${name}`, given)).rejects.toMatchObject(REFUSED);
    }
    for (const name of ['write', 'append'])
      await expect(call(`files.${name}`, given, '')).rejects.toMatchObject(REFUSED);
  }
  expect((await call('files.list', '.', { recursive: true })).filter((name) => !name.endsWith('/'))).toEqual([]);
  expect(read(path)).toBe('SECRET');
});

test('what other programs run can be read, but not written', async () => {
  const { call } = project({ '.husky/pre-commit': 'lint' }).open();
  expect(await call('files.read', '.husky/pre-commit')).toBe('lint');
  for (const path of ['.husky/pre-commit', '.github/workflows/a.yml', 'src/node_modules/a.js', '.vscode/tasks.json']) {
    await expect(call('files.write', path, '')).rejects.toThrow('is read-only');
  }
});

test('links lead only where their targets may be reached', async () => {
  const { at, open, read } = project({ 'a.txt': 'a', '.env.local': 'SECRET', 'config/live': 'SECRET' });
  const links = { out: '../outside.txt', up: '..', dangling: '../new.txt', keys: '.env.local', '.env': 'config/live' };
  for (const [name, target] of Object.entries({ ...links, fine: 'a.txt' })) symlinkSync(target, at(name));
  linkSync(at('../outside.txt'), at('hard'));
  const { call } = open();
  for (const path of ['out', 'up/outside.txt', 'up/new/a', 'dangling', 'keys', 'config/live', 'hard']) {
    await expect(call('files.read', path), path).rejects.toMatchObject(REFUSED);
    await expect(call('files.write', path, 'x'), path).rejects.toMatchObject(REFUSED);
  }
  expect(await call('files.read', 'fine')).toBe('a');
  await call('files.remove', 'out');
  expect([read('../outside.txt'), readdirSync(at('..'))]).toEqual(['SECRET', ['my project', 'outside.txt']]);
});

test('a folder is removed only on request, and never with something protected in it', async () => {
  const { at, open } = project({ 'a/b/c.txt': '', 'app/x.txt': '', 'app/.env': '', 'var/data/db': '' });
  const { call } = open();
  await expect(call('files.remove', 'a')).rejects.toThrow('recursive: true');
  for (const path of ['app', 'var', '.']) {
    await expect(call('files.remove', path, { recursive: true })).rejects.toMatchObject(REFUSED);
  }
  expect((await call('files.remove', 'a', { recursive: true })).files.removed).toEqual([at('a/b/c.txt')]);
  expect([existsSync(at('a')), existsSync(at('app/x.txt'))]).toEqual([false, true]);
});

test('mistakes get their cause and remedy, and lose nothing', async () => {
  const { open, read } = project({ 'a/b.txt': 'kept', big: new Uint8Array(16 * 2 ** 20 + 1) });
  const { call } = open();
  await expect(call('files.read', 'none')).rejects.toThrow('"none" does not exist');
  await expect(call('files.read', 'a')).rejects.toThrow('is a folder');
  await expect(call('files.read', 'big')).rejects.toMatchObject({ code: 'VALUE_TOO_LARGE' });
  await expect(call('files.read', 'a\0')).rejects.toThrow('must be a path');
  await expect(call('files.write', 'a/b.txt/c', '')).rejects.toThrow('treats a file as a folder');
  await expect(call('files.write', 'a/b.txt', { a: 1 })).rejects.toThrow('JSON.stringify');
  await expect(call('files.write', 'a/b.txt', 'YQ==', 'base64')).rejects.toThrow('UTF-8');
  expect([await call('files.exists', 'a/b.txt/c'), read('a/b.txt')]).toEqual([false, 'kept']);
});

test('the whole disk, the home folder, the data folder and a file are no workspace', async () => {
  const { at, open } = project({ 'a.txt': '' });
  for (const coderWorkspace of ['/', homedir(), '~', at('var/data'), at('a.txt')]) {
    const { workspace, call } = open({ coderWorkspace });
    expect(workspace.instructions).toBe('');
    await expect(call('files.exists', 'a')).rejects.toThrow('Set CODER_WORKSPACE');
  }
});

test('says which calls change things', () => {
  const { workspace } = project().open();
  const reading = Object.keys(workspace.functions).filter((name) => !workspace.changesOutside(name, []));
  expect(reading.join(' ')).toBe(
    'files.read files.readBytes files.list files.exists blobPath git.status git.diff git.describePr',
  );
});

test('an executor has files only if it is given a workspace, which is made when it is first used', async () => {
  const { at, read } = project();
  await using plain = createSandboxExecutor();
  await using executor = createSandboxExecutor({ workspace: at('new') });
  expect((await plain.execute('result = typeof files')).output).toBe('undefined');
  expect(existsSync(at('new'))).toBe(false);
  await executor.execute('result = await files.write(blobPath("a.txt"), "hello")');
  expect(read('new/output/a.txt')).toBe('hello');
});
