import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { until } from '../support/mesh.ts';
import { DURABLE, freePort, hasRedis, startRedis } from '../support/redis.ts';
import { project, workflowOf } from './helpers.ts';

const FILES = {
  'agents.js': `
    import { existsSync } from 'node:fs';
    import { setTimeout as pause } from 'node:timers/promises';
    import { CustomAgent, workflow } from 'jarviscore';

    export class Writer extends CustomAgent {
      role = 'writer';
      capabilities = ['writing'];
      async executeTask({ params }) {
        console.log('writing');
        while (params.until && !existsSync(params.until)) await pause(5);
        return 'written by ' + process.pid;
      }
    }
    export class Clerk extends CustomAgent {
      role = 'clerk';
      capabilities = ['asking'];
      async executeTask() {
        const id = await this.hitl.request({ title: 'Send it?', content: 'A letter', category: 'critical_action' });
        return (await this.hitl.wait(id)).isApproved;
      }
    }
    export const nightly = workflow('nightly', async () => {});`,
  'own.js': `
    import { existsSync } from 'node:fs';
    import { setTimeout as pause } from 'node:timers/promises';
    import { CustomAgent } from 'jarviscore';

    export class Editor extends CustomAgent {
      role = 'editor';
      capabilities = ['editing'];
      async executeTask() {
        console.log('editing');
        while (!existsSync('go')) await pause(5);
      }
    }`,
  'write.yaml': workflowOf('  write:\n    assign: writer\n'),
  'both.yaml': workflowOf('  edit:\n    assign: editor\n  write:\n    assign: writer\n    depends_on: [edit]\n'),
  'ask.yaml': workflowOf('  ask:\n    assign: clerk\n'),
  'typo.yaml': workflowOf('  write:\n    assign: writter\n'),
};

async function appWithWorker(dotEnv: string) {
  const app = project({ ...FILES, '.env': dotEnv });
  const worker = app.start(['worker', '--agents', 'agents.js', '--verbose']);
  await worker.prints('The worker is ready.');
  return { app, worker };
}

test('a worker with neither Redis nor peers says so, and finishes a run left in its data folder', async () => {
  const app = project(FILES);
  const cut = app.start(['run', 'write.yaml', '--agents', 'agents.js', '--id', 'r1', '--input', '{"until":"go"}']);
  await cut.prints('writing\n');
  cut.child.kill('SIGKILL');
  await cut.ended;

  const worker = app.start(['worker', '--agents', 'agents.js'], { JARVISCORE_RESUME: 'false' });
  await worker.prints('writing\n');
  await worker.prints('The worker is ready.');
  worker.child.kill('SIGTERM');
  await worker.prints('SIGTERM: finishing the steps in flight, for up to 30 s');
  app.write('go', '');
  const { code, stdout, stderr } = await worker.ended;

  expect(code).toBe(0);
  expect(stderr).toMatch(/^warning: Neither Redis nor peers are configured.*\.jarvis\. To join others, set REDIS_URL/);
  expect(stdout).toMatch(/Agent +writer \(writing\)\n/);
  expect(stdout).toMatch(/Workflow +nightly \(version 1\)\n +Store +\S+jarvis\.db\n/);
  expect(stdout).toMatch(/Stopped\.\n$/);
  const run = JSON.parse((await app.jarvis('runs', 'show', 'r1', '--json')).stdout);
  expect(run.steps).toMatchObject([{ stepId: 'write', status: 'success' }]);
});

test('a worker needs its module', async () => {
  expect(await project().jarvis('worker')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--agents is missing'),
  });
});

describe('beside a worker that listens for peers', () => {
  test('run uses its agents from another port, and reports an interruption', async () => {
    const port = await freePort();
    const { app, worker } = await appWithWorker(
      `JARVISCORE_BIND_PORT=${port}\nJARVISCORE_MESH_ENDPOINT=127.0.0.1:${port}`,
    );
    expect(worker.output.stdout).toMatch(new RegExp(`Listens on +127.0.0.1:${port}\n`));

    const whole = await app.jarvis('run', 'write.yaml');
    expect(whole).toMatchObject({ code: 0, stdout: expect.stringContaining(`written by ${worker.child.pid}`) });

    const cut = app.start(['run', 'both.yaml', '--agents', 'own.js']);
    await cut.prints('editing\n');
    cut.child.kill('SIGINT');
    await cut.prints('SIGINT');
    app.write('go', '');
    // The worker shares the store, and may have finished the run by the time it is looked at.
    expect(await cut.ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/Stopped with [12] of 2 phases/) });
  });

  test('commands that look join nothing, and check shows the settings without the secret', async () => {
    const [port, meshSecret] = [await freePort(), 'a-long-s3cret-that-all-the-peers-share'];
    const { app, worker } = await appWithWorker(`JARVISCORE_BIND_PORT=${port}\nJARVISCORE_MESH_SECRET=${meshSecret}`);
    const joining = { JARVISCORE_BIND_PORT: '0', JARVISCORE_SEED_NODES: `127.0.0.1:${port}` };

    expect(await app.jarvis('runs', 'list')).toMatchObject({ code: 0, stderr: '' });
    expect(await app.start(['hitl', 'list'], joining).ended).toMatchObject({ code: 0, stderr: '' });
    const { code, stdout } = await app.jarvis('check');
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`Listens on +127.0.0.1, port ${port}\n +Seeds +none\n +Traffic +authenticated`));
    expect(stdout).not.toContain('s3cret');
    expect(worker.output.stderr).not.toContain('has joined');
  });
});

test('check finds the peer settings that a start would refuse', async () => {
  const env = { JARVISCORE_BIND_HOST: '0.0.0.0', JARVISCORE_BIND_PORT: '7950' };
  const { code, stdout } = await project().start(['check'], env).ended;
  expect({ code, stdout }).toEqual({ code: 1, stdout: expect.stringMatching(/fault: .*JARVISCORE_MESH_SECRET/) });
});

describe.skipIf(!hasRedis)('with Redis', () => {
  test("run uses a worker's agents, and runs and hitl work from a folder with no store", async () => {
    const redis = await startRedis(DURABLE);
    const { app, worker } = await appWithWorker(`REDIS_URL=${redis.url}`);
    const desk = project({ '.env': `REDIS_URL=${redis.url}` });
    expect(worker.output.stdout).toMatch(new RegExp(`Store +${redis.url}\n`));

    const run = app.start(['run', 'ask.yaml', '--id', 'r1']);
    await run.prints('Send it?');
    const joins = () => worker.output.stderr.split('has joined').length - 1;
    await until(() => joins() === 1);
    const [request] = JSON.parse((await desk.jarvis('hitl', 'list', '--json')).stdout);
    expect(await desk.jarvis('hitl', 'approve', request.id)).toMatchObject({ code: 0 });
    expect(await run.ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/ask\n +true/) });

    expect((await desk.jarvis('runs', 'list')).stdout).toMatch(/r1 +Test .*completed/);
    expect((await desk.jarvis('runs', 'show', 'r2')).stderr).toContain(`no run "r2" in ${redis.url}. See`);
    expect(joins()).toBe(1);
    expect(existsSync(join(desk.folder, '.jarvis/jarvis.db'))).toBe(false);
  });

  test('an agent that no node has is waited for, and then refused at its line', async () => {
    const { app } = await appWithWorker(`REDIS_URL=${(await startRedis(DURABLE)).url}\nJARVISCORE_NODE_WAIT=0.1`);
    expect(await app.jarvis('run', 'write.yaml', '--dry-run')).toMatchObject({ code: 0, stderr: '' });
    const { code, stderr } = await app.jarvis('run', 'typo.yaml');
    expect(code).toBe(1);
    expect(stderr).toMatch(/Waiting up to 0.1 s for a node that has "writter".*typo.yaml:6:.*Did you mean "writer"/s);
  });

  test('check reports Redis, its eviction policy and a wrong password, and shows no password', async () => {
    const redis = await startRedis([
      '--requirepass',
      's3cret',
      '--maxmemory',
      '50mb',
      '--maxmemory-policy',
      'allkeys-lru',
    ]);
    const app = project();
    const check = (password: string) =>
      app.start(['check'], { REDIS_URL: redis.url.replace('//', `//:${password}@`) }).ended;

    const right = await check('s3cret');
    expect(right.code).toBe(0);
    expect(right.stdout).toMatch(
      new RegExp(`Redis +${redis.url}\n.*Found through +Redis\n.*warning: .*noeviction`, 's'),
    );
    const wrong = await check('s3cret-old');
    expect(wrong).toMatchObject({ code: 1, stdout: expect.stringMatching(/fault: Redis at .* password/) });
    expect(JSON.stringify([right, wrong])).not.toContain('s3cret');
    expect(existsSync(join(app.folder, '.jarvis'))).toBe(false);
  });

  test("the demo records in the environment's Redis, but not in that of the project it audits", async () => {
    const redis = await startRedis(DURABLE);
    const app = project({
      '.env': `REDIS_URL=${redis.url}`,
      'package.json': { name: 'app' },
      'node_modules/a/package.json': { name: 'a', version: '1.0.0', license: 'MIT' },
    });
    expect(await app.jarvis('demo')).toMatchObject({ code: 0, stderr: '' });
    expect(await redis.client().dbsize()).toBe(0);
    expect(await app.start(['demo'], { REDIS_URL: redis.url }).ended).toMatchObject({ code: 0 });
    expect((await app.jarvis('runs', 'list')).stdout).toMatch(/Package audit .*completed/);
  });
});
