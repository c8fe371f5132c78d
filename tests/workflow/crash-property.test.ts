import { WRAP_STORE } from '@jarvis/mesh/internal';
import { task, workflow } from '@jarvis/workflow';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { agent, deferred, startMesh, tempFolder } from '../support/mesh.ts';

const SEED = 20_261_221;

/**
 * A mesh whose process "dies" after its k-th commit: nothing more reaches the store, and no work is done.
 * `life.stored` gets the results that were stored by then.
 */
async function mortalMesh(members, dataDir, k, life) {
  const died = deferred();
  let commitsLeft = Number.POSITIVE_INFINITY;
  const wrap = (store) =>
    new Proxy(store, {
      get: (_target, name) => {
        if (typeof store[name] !== 'function') return store[name];
        return (...args) => {
          if (life.isOver) return name === 'close' ? Promise.resolve() : Promise.reject(new Error('Dead'));
          const result = store[name](...args);
          if (name !== 'commit' || args[0].every(({ op }) => op === 'events')) return result;
          for (const { record } of args[0]) if (record?.kind === 'done') life.stored.push(record.value);
          if (--commitsLeft > 0) return result;
          life.isOver = true;
          died.resolve(result.catch(() => {}).then(() => store.close()));
          return Promise.reject(new Error('Dead'));
        };
      },
    });
  const mesh = await startMesh(members, { dataDir, telemetryEnabled: false, drainTimeoutMs: 1, [WRAP_STORE]: wrap });
  commitsLeft = k;
  return { mesh, died: died.promise };
}

/** Crashes the program after each of its commits in turn, and compares with a run that was left alone. */
async function survivesEveryCrash(build, begin) {
  const attempt = async (k) => {
    const dataDir = tempFolder();
    const [first, second] = [0, 1].map(() => ({ isOver: false, stored: [], effects: [] }));
    const { mesh, died } = await mortalMesh(build(first), dataDir, k, first);
    const outcome = await Promise.race([begin(mesh).then((value) => (first.isOver ? died : { value })), died]);
    await mesh.stop().catch(() => {});
    if (outcome) return { ...outcome, effects: first.effects, hasCrashed: false };

    const next = await mortalMesh(build(second), dataDir, Number.POSITIVE_INFINITY, second);
    const value = await begin(next.mesh);
    await next.mesh.stop();
    for (const { label, key } of second.effects) {
      expect(
        first.stored.filter((stored) => stored.includes(key)),
        `${label} ran again after commit ${k}`,
      ).toEqual([]);
    }
    return { value, effects: [...first.effects, ...second.effects], hasCrashed: true };
  };
  const distinct = ({ effects }) => [...new Map(effects.map(({ key, label }) => [key, label])).values()].sort();

  const whole = await attempt(Number.POSITIVE_INFINITY);
  expect(whole.effects).toHaveLength(distinct(whole).length);
  for (let k = 1; ; k++) {
    const crashed = await attempt(k);
    expect([crashed.value, distinct(crashed)], `after commit ${k}`).toEqual([whole.value, distinct(whole)]);
    if (!crashed.hasCrashed) return k;
  }
}

/** Does the work of one step. The result holds its key, so a stored record tells whose it is. */
function effect(life, label, { idempotencyKey: key }) {
  if (!life.isOver) life.effects.push({ label, key });
  return { label, key };
}

test('a random graph gives the same results whichever commit is its process’s last', async () => {
  const node = fc.record({ needs: fc.array(fc.nat(), { maxLength: 2 }), inner: fc.nat(2), isFlaky: fc.boolean() });
  let crashes = 0;

  await fc.assert(
    fc.asyncProperty(fc.array(node, { minLength: 1, maxLength: 6 }), async (nodes) => {
      const steps = nodes.map(({ needs, ...params }, index) => ({
        agent: 'work',
        task: `n${index}`,
        params,
        dependsOn: index ? needs.map((need) => need % index) : [],
        retry: { backoff: 'none' },
      }));
      const build = (life) => [
        agent('work', async ({ task: name, params }, ctx) => {
          const labels = Object.values(ctx.allPrevious()).map((output) => output.label);
          for (let n = 0; n < params.inner; n++)
            labels.push((await ctx.step('inner', (step) => effect(life, `${name}.${n}`, step))).label);
          if (params.isFlaky && ctx.attempt === 1) throw new Error('Flaky');
          return effect(life, `${name}(${labels})`, ctx);
        }),
      ];
      const begin = (mesh) =>
        mesh.workflow('run', steps).then((results) => results.map(({ output }) => output?.label), String);
      crashes += await survivesEveryCrash(build, begin);
    }),
    { seed: SEED, numRuns: 20 },
  );

  expect(crashes).toBeGreaterThan(150);
});

const { program } = fc.letrec((tie) => ({
  program: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    fc.record({
      op: fc.constantFrom(
        'step',
        'undoable',
        'flaky',
        'caught',
        'sleep',
        'signal',
        'ask',
        'uuid',
        'memory',
        'agent',
        'race',
        'cost',
      ),
    }),
    {
      weight: 3,
      arbitrary: fc.record({
        op: fc.constantFrom('sequence', 'all', 'map', 'child', 'nested'),
        parts: fc.array(tie('program'), { minLength: 1, maxLength: 3 }),
      }),
    },
  ),
}));

function interpreter(life, mesh) {
  const shared = task('shared', (label, ctx) => effect(life, label, ctx));
  const label = (promise) => promise.then((result) => result.label);
  const child = workflow('child', (ctx, { parts, at }) => evaluate(ctx, { op: 'sequence', parts }, at));

  async function evaluate(ctx, { op, parts }, at) {
    const work = (step) => effect(life, at, step);
    const part = (each, index) => evaluate(ctx, each, `${at}.${index}`);
    if (op === 'step') return label(shared(at, ctx));
    if (op === 'undoable')
      return label(ctx.step('undoable', work, { compensate: (_result, step) => effect(life, `undo ${at}`, step) }));
    if (op === 'flaky')
      return label(
        ctx.step('flaky', (step) => (step.attempt < 2 ? Promise.reject(new Error('Flaky')) : work(step)), {
          retry: { backoff: 'none' },
        }),
      );
    if (op === 'caught') return ctx.step('caught', () => Promise.reject(new Error(at))).catch((error) => error.message);
    if (op === 'sleep') return ctx.sleep(0);
    if (op === 'signal') return Promise.all([ctx.waitForSignal(at), mesh().runs.signal(ctx.workflowId, at, at)]);
    if (op === 'ask') return ctx.requestInput({ question: at });
    if (op === 'agent') return label(ctx.callAgent('work', at));
    if (op === 'cost') return ctx.spend('call', { maxUsd: 1 }, (_settle, step) => work(step)).then(() => at);
    if (op === 'uuid') {
      const id = ctx.uuid();
      return (await ctx.step('keep', () => id)) === id;
    }
    if (op === 'memory') {
      await ctx.step('count', () => ctx.memory.set(at, ctx.memory.get(at, 0) + 1));
      return ctx.memory.get(at);
    }
    if (op === 'race') {
      const runners = [0, 1].map((n) => label(ctx.step('runner', (step) => effect(life, `${at} runner ${n}`, step))));
      const winner = await Promise.race(runners.toReversed());
      await Promise.all(runners);
      return (await ctx.step('winner', () => winner)) === winner;
    }
    if (op === 'all') return Promise.all(parts.map(part));
    if (op === 'map') return ctx.map(parts, part, { concurrency: 2 });
    if (op === 'child') return ctx.child(child, { parts, at });
    if (op === 'nested') return ctx.step(`nested ${at}`, () => evaluate(ctx, { op: 'sequence', parts }, at));
    const results = [];
    for (const [index, each] of parts.entries()) results.push(await part(each, index));
    return results;
  }
  return evaluate;
}

test('a random code workflow gives the same result whichever commit is its process’s last', async () => {
  let crashes = 0;

  await fc.assert(
    fc.asyncProperty(program, fc.boolean(), async (tree, fails) => {
      const build = (life) => {
        const worker = agent('work', ({ task: at }, ctx) => effect(life, at, ctx));
        const evaluate = interpreter(life, () => worker.mesh);
        const flow = workflow('flow', async (ctx) => {
          const result = JSON.stringify(await evaluate(ctx, tree, 'root'));
          if (fails) throw new Error(result);
          return result;
        });
        return [worker, flow];
      };
      const begin = async (mesh) => {
        const answering = setInterval(async () => {
          try {
            for (const { id, title } of await mesh.hitl.pending()) await mesh.hitl.respond(id, `answer to ${title}`);
          } catch {
            clearInterval(answering);
          }
        }, 1);
        try {
          if (!(await mesh.runs.get('run'))) await mesh.runs.start('flow', undefined, { id: 'run' });
          return await mesh.runs.result('run');
        } catch (error) {
          return error.message;
        } finally {
          clearInterval(answering);
        }
      };
      crashes += await survivesEveryCrash(build, begin);
    }),
    { seed: SEED, numRuns: 25, endOnFailure: true },
  );

  expect(crashes).toBeGreaterThan(300);
}, 240_000);
