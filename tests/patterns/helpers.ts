import { TestClock } from '@jarvis/testing';
import { task, Workflow, workflow } from '@jarvis/workflow';
import { deferred, parked, startMesh } from '../support/mesh.ts';

/** Makes tasks that note each time their function really runs. */
export function countedTasks() {
  const calls: string[] = [];
  const counted = (name: string, work = (value) => value, options?) =>
    task(name, (...args) => calls.push(name) && work(...args), options);
  return { calls, counted };
}

/** Gives a function that waits until it has been called so many times, which only work done side by side achieves. */
export function meeting(count: number) {
  const everyone = deferred();
  let arrived = 0;
  return () => {
    if (++arrived === count) everyone.resolve();
    return everyone.promise;
  };
}

/** Runs a workflow's code, or a class, to its end, and parks it there. The result is what the replay gives. */
export async function replayed(code, input?, members: object[] = []) {
  const flow =
    code.prototype instanceof Workflow
      ? class extends code {
          async run(given) {
            const result = await super.run(given);
            await this.ctx.waitForSignal('replay');
            return result;
          }
        }
      : workflow('pattern', async (ctx, given) => {
          const result = await code(ctx, given);
          await ctx.waitForSignal('replay');
          return result;
        });
  const clock = new TestClock();
  const mesh = await startMesh([flow, ...members], { clock });
  const run = await mesh.runs.start(flow, input);
  await parked(mesh, clock);
  await clock.advance(60_000);
  await parked(mesh, clock);
  const { status } = await mesh.runs.get(run.id);
  if (status === 'waiting') await mesh.runs.signal(run.id, 'replay');
  return run.result();
}

export const chunks = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
export const sum = (numbers) => numbers.reduce((total, n) => total + n, 0);
