import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { describe, expect, test, vi } from 'vitest';
import { agent, deferred, parked, startMesh, statusIs, tempFolder, until } from '../support/mesh.ts';
import { asked, humanEvents, pendingAre, SEND, stepOf } from './helpers.ts';

const sender = (members = {}, content = () => SEND) =>
  agent(
    'sender',
    async function () {
      return (await this.hitl.wait(await this.hitl.request(content()))).decision;
    },
    members,
  );
const waiting = workflow('waiting', async (ctx) => (await ctx.hitl.wait(await ctx.hitl.request(SEND))).decision);

describe('filing', () => {
  test.each([
    [{ category: 'quality_check' }, /"category" must be one of auth_required, data_required, critical_action/],
    [{ category: undefined }, /"category" must be/],
    [{ urgency: 'urgent' }, /"urgency" must be one of low, normal, high, critical/],
    [{ title: ' ' }, /"title" must be a non-empty string/],
    [{ contxt: {} }, /Did you mean "context"/],
    [{ context: { send() {} } }, /context\.send/],
  ])('%o is refused, and nothing is filed', async (change, message) => {
    const mesh = await startMesh();
    expect(() => mesh.hitl.request({ ...SEND, ...change })).toThrow(message);
    expect(await mesh.hitl.pending()).toEqual([]);
  });

  test('content and every string of the context are cut, and the title is not', async () => {
    const mesh = await startMesh();
    const long = 'x'.repeat(3000);
    const context = { list: [{ long }], map: new Map([['k', long]]), fits: 'y'.repeat(1000), count: 47 };
    for (const name of 'abcdefgh') context[name] = context;
    const id = await mesh.hitl.request({ ...SEND, title: long, content: long, context });

    const request = await mesh.hitl.get(id);
    const cutAt = (length: number) => expect.stringMatching(new RegExp(`^x{${length}}… \\[truncated`));
    expect(id).toMatch(/^hitl-\d{8}-\d{6}-[0-9a-f]{8}$/);
    expect(request).toMatchObject({ title: long, content: cutAt(2000), urgency: 'normal', status: 'pending' });
    expect(request.context).toMatchObject({ list: [{ long: cutAt(1000) }], fits: context.fits, count: 47 });
    expect(request.context.map.get('k')).toEqual(cutAt(1000));
    expect(context.list[0].long).toBe(long);
  });

  test('an agent lists its own requests and the mesh all, in the order made', async () => {
    const [a, b] = [agent('a'), agent('b')];
    const mesh = await startMesh([a, b], { clock: new TestClock() });
    for (const title of '123456') await (title === '3' ? b : a).hitl.request({ ...SEND, title });
    expect((await a.hitl.pending()).map(({ title }) => title).join('')).toBe('12456');
    expect((await mesh.hitl.pending()).map(({ title }) => title).join('')).toBe('123456');
  });

  test('a request that its step does not await is still filed and announced, and outlives the run', async () => {
    const onInputRequested = vi.fn();
    const hasty = agent('hasty', (_task, ctx) => void ctx.hitl.request(SEND), { onInputRequested });
    const mesh = await startMesh([hasty]);
    await mesh.workflow('run', [stepOf('hasty')]);
    expect(await mesh.hitl.pending()).toMatchObject([{ runId: 'run', agent: 'hasty', path: ['hasty'] }]);
    expect(onInputRequested).toHaveBeenCalledOnce();
  });

  test('an unknown id is named in the error', async () => {
    const { hitl } = await startMesh();
    for (const call of [hitl.check('x'), hitl.wait('x'), hitl.resolve('x', 'approved'), hitl.cancel('x')])
      await expect(call).rejects.toMatchObject({ code: 'REQUEST_NOT_FOUND', message: expect.stringContaining('"x"') });
    expect(await hitl.get('x')).toBeUndefined();
  });
});

describe('deciding', () => {
  test('a decision wakes the step, records who took it, and is traced', async () => {
    const mesh = await startMesh([sender()]);
    const results = mesh.workflow('run', [stepOf('sender')]);
    const { id } = await asked(mesh);
    await statusIs(mesh, 'run', 'waiting');
    expect(await mesh.hitl.check(id)).toBeNull();
    await expect(mesh.hitl.resolve(id, 'maybe')).rejects.toMatchObject({ code: 'INVALID_RESPONSE' });

    await mesh.hitl.resolve(id, 'rejected', { by: 'finance', reason: 'too many' });
    expect(await results).toMatchObject([{ output: 'rejected' }]);
    const resolution = { isApproved: false, isRejected: true, resolvedBy: 'finance', reason: 'too many' };
    expect(await mesh.hitl.check(id)).toMatchObject(resolution);
    expect((await humanEvents(mesh, 'run')).map(({ type, step_id }) => `${step_id} ${type}`)).toEqual(
      ['task_created', 'waiting', 'response_received', 'resolved'].map((type) => `sender hitl_${type}`),
    );
  });

  test('a wait outlasts the timeout of its step, and has none of its own', async () => {
    const clock = new TestClock();
    const mesh = await startMesh([sender()], { clock });
    const results = mesh.workflow('run', [{ ...stepOf('sender'), timeoutMs: 1000 }]);
    await statusIs(mesh, 'run', 'waiting');
    await clock.advance(400 * 86_400_000);
    await mesh.hitl.respond((await asked(mesh)).id, 'yes');
    expect(await results).toMatchObject([{ output: 'approved' }]);
  });

  test('after a wait has timed out, the request can be waited for again', async () => {
    const clock = new TestClock();
    const late = deferred();
    const patient = workflow('patient', async (ctx) => {
      const id = await ctx.hitl.request(SEND);
      const code = await ctx.hitl.wait(id, { timeoutMs: 5000 }).catch((error) => error.code);
      late.resolve();
      return [code, (await ctx.hitl.wait(id)).decision];
    });
    const mesh = await startMesh([patient], { clock });
    const run = await mesh.runs.start(patient);
    await parked(mesh, clock);
    await clock.advance(5000);
    await late.promise;
    await mesh.hitl.resolve((await asked(mesh)).id, 'approved');
    expect(await run.result()).toEqual(['WAIT_TIMEOUT', 'approved']);
  });

  test('a cancelled request fails what waits for it', async () => {
    const mesh = await startMesh([sender()]);
    const results = mesh.workflow('run', [stepOf('sender')]);
    await mesh.hitl.cancel((await asked(mesh)).id, { by: 'ops', reason: 'obsolete' });
    const error = expect.stringContaining('cancelled by ops: obsolete');
    expect(await results).toMatchObject([{ errorCode: 'INPUT_CANCELLED', error }]);
  });

  test('a run can wait for a request that another made, and the hooks hear only from the one that asked', async () => {
    const onInputReceived = vi.fn();
    const onlooker = workflow('onlooker', async (ctx, id: string) => (await ctx.hitl.wait(id)).decision);
    const mesh = await startMesh([waiting, onlooker], { hooks: { onInputReceived } });
    const first = await mesh.runs.start(waiting);
    const { id } = await asked(mesh);
    const second = await mesh.runs.start(onlooker, id);
    await statusIs(mesh, second.id, 'waiting');
    await mesh.hitl.resolve(id, 'approved');
    expect([await first.result(), await second.result()]).toEqual(['approved', 'approved']);
    await mesh.hitl.wait(id);
    expect(onInputReceived).toHaveBeenCalledOnce();
  });

  test("a peer's handler asks under the step that asked it, whose request does not time out meanwhile", async () => {
    const clock = new TestClock();
    const clerk = agent('clerk', undefined, {
      async onPeerRequest() {
        return { isApproved: (await this.hitl.wait(await this.hitl.request(SEND))).isApproved };
      },
    });
    const boss = agent('boss', () => boss.peers.request('clerk', {}));
    const mesh = await startMesh([boss, clerk], { clock });
    const results = mesh.workflow('run', [stepOf('boss')]);
    await statusIs(mesh, 'run', 'waiting');
    await clock.advance(3_600_000);
    const request = await asked(mesh);
    expect(request).toMatchObject({ runId: 'run', agent: 'clerk', path: ['boss', 'peers.request'] });
    await mesh.hitl.resolve(request.id, 'approved');
    expect(await results).toMatchObject([{ output: { isApproved: true } }]);
  });
});

describe('outside any step', () => {
  test('run() waits for what setup() filed, and the hook is called once', async () => {
    const got = deferred();
    const watcher = agent('watcher', undefined, {
      onInputReceived: vi.fn(),
      async setup() {
        this.id = await this.hitl.request(SEND);
      },
      async run() {
        await this.hitl.wait(this.id);
        await this.hitl.wait(this.id);
        got.resolve(await this.hitl.check(this.id));
      },
    });
    const mesh = await startMesh([watcher]);
    await mesh.hitl.resolve(watcher.id, 'approved');
    expect(await got.promise).toMatchObject({ isApproved: true, resolvedBy: 'api' });
    expect(watcher.onInputReceived).toHaveBeenCalledOnce();
  });

  test('stopping ends the waits: an approval stays for later, and a question is withdrawn', async () => {
    const dataDir = tempFolder();
    const mesh = await startMesh([], { dataDir });
    const waits = [mesh.hitl.wait(await mesh.hitl.request(SEND)), mesh.hitl.requestInput({ question: 'Name?' })];
    await pendingAre(mesh, SEND.title, 'Name?');
    await mesh.stop();
    for (const wait of waits) await expect(wait).rejects.toMatchObject({ code: 'MESH_STOPPED' });
    expect(await (await startMesh([], { dataDir })).hitl.pending()).toMatchObject([SEND]);
  });
});

describe('after a restart', () => {
  async function restarts(make: (text: string) => object, ...texts: string[]) {
    const dataDir = tempFolder();
    const ids: string[] = [];
    let mesh: Awaited<ReturnType<typeof startMesh>>;
    for (const text of texts) {
      await mesh?.stop();
      mesh = await startMesh([make(text)], { dataDir });
      if (ids.length === 0) mesh.workflow('run', [stepOf('sender')]).catch(() => {});
      else await mesh.runs.signal('run', 'look');
      ids.push((await pendingAre(mesh, text))[0].id);
    }
    return { mesh, ids };
  }

  test('the same request is not made or announced again', async () => {
    const onInputRequested = vi.fn();
    const { mesh, ids } = await restarts(() => sender({ onInputRequested }), SEND.title, SEND.title);
    await mesh.hitl.resolve(ids[0], 'approved');
    expect(await mesh.runs.result('run')).toMatchObject([{ output: 'approved' }]);
    expect(onInputRequested).toHaveBeenCalledOnce();
  });

  test('an approval does not cover content that has changed, even past the cut', async () => {
    const dataDir = tempFolder();
    const ending = (end: string) => sender({}, () => ({ ...SEND, content: 'x'.repeat(2500) + end }));
    const first = await startMesh([ending('$5')], { dataDir });
    first.workflow('run', [stepOf('sender')]).catch(() => {});
    const { id } = await asked(first);
    await first.stop();
    await (await startMesh([], { dataDir })).hitl.resolve(id, 'approved');

    const second = await startMesh([ending('$500')], { dataDir });
    await second.hitl.resolve((await asked(second)).id, 'rejected');
    expect(await second.runs.result('run')).toMatchObject([{ output: 'rejected' }]);
  });

  test.each([
    ['an approval', (title: string) => sender({}, () => ({ ...SEND, title }))],
    ['a question', (question: string) => agent('sender', (_task, ctx) => ctx.requestInput({ question }))],
  ])('%s that changes, and changes back, has one request pending at a time', async (_name, make) => {
    const { mesh, ids } = await restarts(make, 'A', 'B', 'A');
    expect(ids[2]).toBe(ids[0]);
    expect(await mesh.hitl.resolve(ids[1], 'approved')).toMatchObject({
      status: 'already_resolved',
      resolution: { decision: 'cancelled', resolvedBy: 'runtime' },
    });
  });
});

describe('withdrawal', () => {
  test.each([false, true])(
    'cancelling withdraws, looking does not reopen, and a retry does (parked: %s)',
    async (parks) => {
      const clock = new TestClock();
      const mesh = await startMesh([waiting], { clock });
      const run = await mesh.runs.start(waiting);
      const { id } = await asked(mesh);
      await (parks ? parked(mesh, clock) : statusIs(mesh, run.id, 'waiting'));
      const outside = mesh.hitl.wait(id);
      await mesh.runs.cancel(run.id);

      expect(await mesh.hitl.check(id)).toMatchObject({ decision: 'cancelled' });
      await expect(outside).rejects.toMatchObject({ code: 'INPUT_CANCELLED' });
      expect(await mesh.hitl.pending()).toEqual([]);

      await mesh.runs.retry(run.id);
      expect((await asked(mesh)).id).toBe(id);
      await mesh.hitl.resolve(id, 'approved');
      expect(await run.result()).toBe('approved');
    },
  );

  test('a run that times out while it is parked withdraws its approval', async () => {
    const clock = new TestClock();
    const mesh = await startMesh([waiting], { clock });
    const run = await mesh.runs.start(waiting, undefined, { timeoutMs: 60_000 });
    await asked(mesh);
    await parked(mesh, clock);
    await clock.advance(60_000);
    await expect(run.result()).rejects.toMatchObject({ code: 'RUN_TIMEOUT' });
    expect(await mesh.hitl.pending()).toEqual([]);
  });

  test('a step that fails while it waits, and is retried at once, has its request pending', async () => {
    const flaky = agent('flaky', async (_task, ctx) => {
      const decision = ctx.hitl.wait(await ctx.hitl.request(SEND));
      if (ctx.attempt > 1) return (await decision).decision;
      await ctx.waitForSignal('fail');
      throw new Error('Flaked');
    });
    const mesh = await startMesh([flaky]);
    const results = mesh.workflow('run', [{ ...stepOf('flaky'), retry: { maxAttempts: 2, backoff: 'none' } }]);
    const { id } = await asked(mesh);
    await statusIs(mesh, 'run', 'waiting');
    await mesh.runs.signal('run', 'fail');
    await until(async () => (await mesh.runs.failures('run')).length === 1);
    expect((await asked(mesh)).id).toBe(id);
    await mesh.hitl.resolve(id, 'approved');
    expect(await results).toMatchObject([{ output: 'approved' }]);
  });
});
