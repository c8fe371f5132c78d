import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ENGINES, gate, sandboxForTest } from './helpers.ts';

const run = promisify(execFile);
const PATIENCE = { timeout: 20_000, interval: 25 };

/** The live sandbox workers of a host. A worker's last argument is its host's id. */
async function workersOf(hostPid = process.pid) {
  const { stdout } = await run('ps', ['-A', '-ww', '-o', 'pid=,stat=,args=']);
  const pattern = new RegExp(`^ *(\\d+) +(\\S+) .*worker/main\\.ts \\S+ ${hostPid}$`, 'gm');
  return Array.from(stdout.matchAll(pattern), ([, pid, state]) => ({ pid: Number(pid), busy: state?.[0] === 'R' }));
}

describe.each(ENGINES)('processes on %s', (engine) => {
  function startHost(script: string) {
    const source = `
      import { createSandboxExecutor } from '@jarvis/sandbox';
      const config = { sandboxEngine: '${engine}' };
      ${script}`;
    const host = spawn(process.execPath, ['--conditions=jarvis-source', '--input-type=module', '-e', source], {
      cwd: import.meta.dirname,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void host.kill('SIGKILL'));
    return host;
  }

  test('one process serves run after run, and closing ends it', async () => {
    const { sandbox, resultOf, failureOf } = sandboxForTest(engine);
    await resultOf('return 1');
    const [first] = await workersOf();
    await failureOf('throw new Error()');
    for (let n = 0; n < 50; n++) await resultOf('return 1');
    expect(await workersOf()).toMatchObject([{ pid: first?.pid }]);
    await sandbox.close();
    expect(await workersOf()).toEqual([]);
  });

  test('a worker that is killed fails its own run only', async () => {
    const { resultOf, failureOf } = sandboxForTest(engine);
    const { functions, reached } = gate();
    const failure = failureOf('await wait()', { functions });
    await reached;
    for (const { pid } of await workersOf()) process.kill(pid, 'SIGKILL');
    expect(await failure).toMatchObject({ code: 'SANDBOX_CRASHED', message: expect.stringContaining('SIGKILL') });
    expect(await resultOf('return 1')).toBe(1);
  });

  test('no worker, spinning or idle, outlives a host that is killed', async () => {
    const host = startHost(`
      const functions = { spinning: () => void setImmediate(() => console.log('spinning')) };
      const executor = createSandboxExecutor({ config, functions });
      await Promise.all([executor.execute('return 1'), executor.execute('return 1')]);
      await executor.execute('await spinning(); while (true) {}');`);
    await once(host.stdout, 'data');
    await vi.waitFor(async () => {
      expect((await workersOf(host.pid)).map(({ busy }) => busy).sort()).toEqual([false, true]);
    }, PATIENCE);
    host.kill('SIGKILL');
    await vi.waitFor(async () => expect(await workersOf(host.pid)).toEqual([]), PATIENCE);
  });

  test('an idle worker does not keep its host alive, and a busy one does', async () => {
    const host = startHost(`
      const executor = createSandboxExecutor({ config });
      await executor.execute('return 1');
      console.log(String((await executor.execute('return 1+1')).output));`);
    const [[printed], [exitCode]] = await Promise.all([once(host.stdout, 'data'), once(host, 'close')]);
    expect([String(printed), exitCode]).toEqual(['2\n', 0]);
    await vi.waitFor(async () => expect(await workersOf(host.pid)).toEqual([]), PATIENCE);
  });
});
