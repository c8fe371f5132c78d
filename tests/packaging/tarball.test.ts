import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { pdfOf, site } from '../research/helpers.ts';
import { freePort, startRedis } from '../support/redis.ts';
import { copyCheckout, expectDemoToRun, expectWorkflowToRun, install, root, run, scratchSpace } from './helpers.ts';

const newFolder = scratchSpace();
const tool = (name: string) => join(root, 'node_modules/.bin', name);
const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
let clone: string;
let tarball: string;
let packed: string[];

beforeAll(async () => {
  clone = await copyCheckout(newFolder('fresh clone'));
  const [{ filename, files }] = JSON.parse((await run(clone, 'npm', 'pack', '--json')).stdout);
  tarball = join(clone, filename);
  packed = files.map(({ path }: { path: string }) => path);
});

test('packing a fresh clone leaves no tools behind, and packs no source or test', () => {
  expect(readdirSync(clone).filter((name) => /^(node_modules|\.stage-|package-lock)/.test(name))).toEqual([]);
  expect(packed.filter((path) => !/^(dist|docs)\//.test(path)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'package.json',
  ]);
  expect(packed.filter((path) => /\.test\.|(?<!\.d)\.ts$/.test(path))).toEqual([]);
});

describe('installed in an empty folder', () => {
  let project: string;
  beforeAll(async () => {
    project = await install(newFolder('my app é'), tarball);
  });

  test('`npx jarvis demo` writes its report', () => expectDemoToRun(project));

  test('`npx jarvis --version` is the version of jarviscore', async () => {
    const { stdout } = await run(project, 'npx', '--no', '--', 'jarvis', '--version');
    expect(stdout).toContain(manifestIn(root).version);
  });

  test.each(['by-import.js', 'by-require.cjs'])('%s runs a workflow with sandbox steps', (script) =>
    expectWorkflowToRun(project, script),
  );

  test("a page and a PDF are read, and the parser's processes let the program end", async () => {
    const { url } = await site({ '/': '<title>Harbour</title><p>Open from 6.', '/fees': pdfOf('Fees', '42 euros.') });
    expect(JSON.parse((await run(project, 'node', 'read-pages.js', url, `${url}/fees`)).stdout)).toMatchObject([
      { title: 'Harbour', content: 'Open from 6.' },
      { title: 'Fees', content: '42 euros.' },
    ]);
  });

  test('the workflow runs under vitest', async () => {
    const { stdout } = await run(
      project,
      tool('node'),
      join(root, 'node_modules/vitest/vitest.mjs'),
      'run',
      '--reporter=json',
      '--outputFile=report.json',
    );
    expect(JSON.parse(readFileSync(join(project, 'report.json'), 'utf8')), stdout).toMatchObject({ numPassedTests: 1 });
  });
});

describe('installed with --ignore-scripts, beside zod 3, zod 4 and TypeScript 5', () => {
  let project: string;
  beforeAll(async () => {
    project = await install(
      newFolder('strict app'),
      '--ignore-scripts',
      tarball,
      'zod@3.25',
      'zod4@npm:zod@4',
      'typescript@5',
      '@types/node@20',
    );
  });

  test('`npx jarvis demo` writes its report', () => expectDemoToRun(project));

  test('a workflow with sandbox steps runs', () => expectWorkflowToRun(project, 'by-import.js'));

  test.for(['Redis', 'peers'])(
    'a step is done on another node over %s, and both programs end',
    async (way, { skip }) => {
      skip(way === 'Redis' && spawnSync('redis-server', ['--version']).status !== 0, 'redis-server is not installed');
      const [redisUrl, port] = [way === 'Redis' ? (await startRedis()).url : undefined, await freePort()];
      const [worker, app] = redisUrl
        ? [{ redisUrl }, { redisUrl }]
        : [{ bindPort: port }, { bindPort: 0, seedNodes: `127.0.0.1:${port}` }];
      const { stdout } = await run(project, 'node', 'two-nodes.js', JSON.stringify({ worker, app }));
      expect(JSON.parse(stdout)).toMatchObject([{ status: 'success', output: 'The worker wrote a poem' }]);
    },
  );

  test.each(['zod', 'zod4'])('a tool, a task and a workflow check their input with the schemas of %s', async (zod) => {
    expect(manifestIn(join(project, 'node_modules', zod)).version).toMatch(zod === 'zod' ? /^3\.25\./ : /^4\./);
    expect(JSON.parse((await run(project, 'node', 'schemas.js', zod)).stdout)).toEqual({
      refunded: 'A-1 for 12 EUR',
      refusals: [
        expect.stringMatching(/^The input of the workflow "return" does not fit its schema\. id: /),
        expect.stringMatching(/^The input of the task "price" does not fit its schema\. quantity: /),
        expect.stringMatching(/^The input of the tool "refund" does not fit its schema\. amount: /),
      ],
    });
  });

  test('an absent native engine fails only when it is chosen, and says what to do', async () => {
    rmSync(join(project, 'node_modules/isolated-vm'), { recursive: true, force: true });
    const outcome = JSON.parse((await run(project, 'node', 'absent-engine.js')).stdout);
    expect(outcome).toMatchObject({
      errorCode: 'SANDBOX_UNAVAILABLE',
      error: expect.stringContaining('SANDBOX_ENGINE'),
    });
  });

  test.each([
    ['5', 'node_modules/.bin/tsc', ['--module', 'nodenext']],
    ['7', tool('tsc'), ['--module', 'preserve', '--moduleResolution', 'bundler']],
  ])("a user's code and our declarations pass TypeScript %s, strict", async (_version, tsc, resolution) => {
    const flags = [
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      'false',
      '--target',
      'es2022',
      '--lib',
      'es2022',
      '--types',
      'node',
    ];
    expect((await run(project, tsc, ...flags, ...resolution, 'typed.ts', 'typed-schemas.ts')).stdout).toBe('');
  });
});
