import { PermanentError, TransientError } from '@jarvis/core';
import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { parked, startMesh } from '../support/mesh.ts';
import { countedTasks, replayed, sum } from './helpers.ts';

const DAY = 86_400_000;
const failing = (error) => () => Promise.reject(error);

test('one item’s failure does not stop the others, and what succeeded is summed up', async () => {
  const { calls, counted } = countedTasks();
  const weigh = counted('weigh', (n) => (n < 0 ? Promise.reject(new RangeError(`${n} is no weight`)) : n));
  const result = await replayed(
    async (_ctx, items) => {
      const [weights, problems] = [[], []];
      for (const item of items) {
        try {
          weights.push(await weigh(item));
        } catch (error) {
          problems.push(error.message);
        }
      }
      return { total: await counted('total', sum)(weights), problems };
    },
    [3, -1, 4],
  );
  expect(result).toEqual({ total: 7, problems: ['-1 is no weight'] });
  expect(calls).toHaveLength(4);
});

test.each([
  [new TransientError('Busy'), 3],
  [new PermanentError('Gone'), 1],
])('a loop of the user’s own retries after %s, and falls back', async (error, attempts) => {
  const { calls, counted } = countedTasks();
  const quote = counted('quote', failing(error));
  const result = await replayed(async (ctx) => {
    for (let attempt = 0; attempt < 3; attempt++) {
      try {
        return await quote();
      } catch (caught) {
        if (caught instanceof PermanentError) break;
        if (!(caught instanceof TransientError)) throw caught;
        await ctx.sleep(1000 * 2 ** attempt);
      }
    }
    return counted('estimate', () => 'estimated')();
  });
  expect([result, calls]).toEqual(['estimated', [...Array(attempts).fill('quote'), 'estimate']]);
});

test('undoing by hand, in reverse, goes on past an undo that fails', async () => {
  const { calls, counted } = countedTasks();
  const legs = [
    [counted('book room'), counted('free room')],
    [counted('book seat'), counted('free seat', failing(new Error('Desk closed')))],
    [counted('book car', failing(new Error('No cars'))), counted('free car')],
  ];
  const result = await replayed(async () => {
    const undos = [];
    try {
      for (const [book, free] of legs) await book().then(() => undos.unshift(free));
    } catch (error) {
      for (const free of undos) await free().catch(() => {});
      return error.message;
    }
  });
  expect([result, calls]).toEqual(['No cars', ['book room', 'book seat', 'book car', 'free seat', 'free room']]);
});

test('a step around tasks undoes them, and the workflow goes on', async () => {
  const { calls, counted } = countedTasks();
  const book = counted('book', (what) => (what === 'car' ? Promise.reject(new Error('No cars')) : `${what} 1`), {
    compensate: (booking, what) => calls.push(`free ${booking} (${what})`),
  });
  const trip = async () => [await book('room'), await book('seat'), await book('car')];
  expect(await replayed((ctx) => ctx.step('trip', trip).catch((error) => error.message))).toBe('No cars');
  expect(calls).toEqual(['book', 'book', 'book', 'free seat 1 (seat)', 'free room 1 (room)']);
});

test('steps that are started now and awaited later may fail in between', async () => {
  const no = failing(new Error('No'));
  const result = await replayed(async (ctx) => {
    const started = [ctx.step('one', no), ctx.parallel([no]), ctx.map([1], no), ctx.child(workflow('child', no))];
    await ctx.sleep(1000);
    return (await Promise.allSettled(started)).map(({ reason }) => reason.message);
  });
  expect(result).toEqual(['No', 'No', 'No', 'No']);
});

test.each([
  [50, undefined, 'paid 50'],
  [5000, true, 'paid 5000'],
  [5000, false, 'refused'],
  [5000, undefined, 'refused'],
])('an approval of %d, answered with %s within a day, ends as "%s"', async (given, answer, outcome) => {
  const { counted } = countedTasks();
  const clock = new TestClock();
  const question = { question: 'Pay?', responseType: 'confirm', timeoutMs: DAY };
  const expense = workflow('expense', async (ctx, amount) => {
    const isApproved = amount < 1000 || (await ctx.requestInput(question).catch(() => false));
    return isApproved ? counted('pay', (n) => `paid ${n}`)(amount) : 'refused';
  });
  const mesh = await startMesh([expense], { clock });
  const run = await mesh.runs.start(expense, given);
  await parked(mesh, clock);
  const requests = await mesh.hitl.pending();
  expect(requests).toHaveLength(given < 1000 ? 0 : 1);
  if (answer === undefined) await clock.advance(DAY);
  else await mesh.hitl.respond(requests[0].id, answer);
  expect(await run.result()).toBe(outcome);
});
