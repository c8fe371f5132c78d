import { TestClock } from '@jarvis/testing';
import { workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { startMesh, tempFolder } from '../support/mesh.ts';

const HOUR = 3_600_000;

/** A workflow that lists the days and times, in UTC, for which it was started. */
function ticker(trigger, options = {}) {
  const ticks: string[] = [];
  const note = (scheduledAt: Date) => ticks.push(scheduledAt.toISOString().slice(8, 16));
  const flow = workflow('tick', (ctx, { scheduledAt }) => ctx.step('note', () => note(scheduledAt)), {
    triggers: [trigger],
    ...options,
  });
  return { flow, ticks };
}

test.each([
  ['keeps local time in spring', '0 9 * * *', '2030-03-30T00:00Z', 48, ['30T08:00', '31T07:00']],
  ['keeps local time in autumn', '0 9 * * *', '2030-10-26T00:00Z', 48, ['26T07:00', '27T08:00']],
  ['fires at the change for a time that is left out', '30 2 * * *', '2030-03-30T12:00Z', 48, ['31T01:00', '01T00:30']],
  ['fires once for a time that comes twice', '30 2 * * *', '2030-10-26T12:00Z', 48, ['27T00:30', '28T01:30']],
  ['keeps an interval in spring', '0 * * * *', '2030-03-30T23:30Z', 3, ['31T00:00', '31T01:00', '31T02:00']],
  ['keeps an interval in autumn', '0 * * * *', '2030-10-26T23:30Z', 3, ['27T00:00', '27T01:00', '27T02:00']],
])('a schedule in Oslo %s', async (_case, cron, from, hours, expected) => {
  const clock = new TestClock(new Date(from));
  const { flow, ticks } = ticker({ cron, timezone: 'Europe/Oslo' });
  await startMesh([flow], { clock });

  await clock.advance(hours * HOUR);

  expect(ticks).toEqual(expected);
});

test.each([
  [undefined, ['01T01:00', '01T04:00', '01T05:00']],
  ['all', ['01T01:00', '01T02:00', '01T03:00', '01T04:00', '01T05:00']],
  ['none', ['01T01:00', '01T05:00']],
])('catchUp %s after hours with no process', async (catchUp, expected) => {
  const options = { clock: new TestClock(), dataDir: tempFolder() };
  const { flow, ticks } = ticker({ cron: '0 * * * *', catchUp });
  for (const hoursDown of [3.5, 0, 0]) {
    const mesh = await startMesh([flow], options);
    await options.clock.advance(hoursDown ? HOUR : HOUR / 2);
    await mesh.stop();
    await options.clock.advance(hoursDown * HOUR);
  }

  expect(ticks).toEqual(expected);
});

test('a year of missed seconds starts one run', async () => {
  const options = { clock: new TestClock(), dataDir: tempFolder() };
  const { flow, ticks } = ticker({ cron: '* * * * * *' });
  await (await startMesh([flow], options)).stop();
  await options.clock.advance(364 * 24 * HOUR);

  const mesh = await startMesh([flow], options);
  await options.clock.advance(0);
  await mesh.stop();

  expect(ticks).toEqual(['31T00:00']);
});

test.each([
  ['allow', 3, 3],
  ['skip', 1, 1],
  ['queue', 1, 3],
])('with %s, three firings behind a slow run start %i at once and %i in all', async (deduplication, atOnce, inAll) => {
  const clock = new TestClock();
  const triggers = [{ cron: '0 1-3 * * *', deduplication }];
  const mesh = await startMesh([workflow('slow', (ctx) => ctx.sleep(4 * HOUR), { triggers })], { clock });

  await clock.advance(3 * HOUR);
  expect((await mesh.runs.list()).items).toHaveLength(atOnce);
  await clock.advance(15 * HOUR);
  expect((await mesh.runs.list()).items.map(({ status }) => status)).toEqual(Array(inAll).fill('completed'));
});

test.each(['latest', 'all'])('with catchUp %s, an input that fails holds up no later firing', async (catchUp) => {
  const clock = new TestClock();
  const input = (scheduledAt: Date) => {
    if (scheduledAt.getUTCMinutes() === 2) throw new Error('No input');
    return { scheduledAt: scheduledAt.getUTCMinutes() === 1 ? 'no date' : scheduledAt };
  };
  const { flow, ticks } = ticker({ cron: '* * * * *', input, catchUp }, { input: z.object({ scheduledAt: z.date() }) });
  await startMesh([flow], { clock });

  await clock.advance(4 * 60_000);

  expect(ticks).toEqual(['01T00:03', '01T00:04']);
});

test('an input that fails once is asked for again', async () => {
  const clock = new TestClock();
  let calls = 0;
  const input = async (scheduledAt) => (calls++ === 0 ? Promise.reject(new Error('Busy')) : { scheduledAt });
  const { flow, ticks } = ticker({ cron: '0 * * * *', input });
  await startMesh([flow], { clock });

  await clock.advance(HOUR + 5000);

  expect(ticks).toEqual(['01T01:00']);
});

test('stopping leaves no timer, and a mesh that takes up no runs sets none', async () => {
  const clock = new TestClock();
  const { flow } = ticker({ cron: '@daily', deduplication: 'queue' });
  const mesh = await startMesh([flow], { clock });
  expect(clock.pending).toEqual([clock.now() + 24 * HOUR]);

  await mesh.stop();
  await startMesh([flow], { clock, resume: false });

  expect(clock.pending).toEqual([]);
});

test.each([
  [{ cron: '61 * * * *' }, /cannot be used: Invalid value for minute: 61\. "0 9 \* \* 1-5" is/],
  [{ cron: 'every day' }, /cannot be used.*"0 9/],
  [{ cron: '0 0 30 2 *' }, /never comes due/],
  [{ cron: '0 9:30 * * *' }, /no colon/],
  [{ cron: '@daily', timezone: 'Oslo' }, /an IANA time zone such as Europe\/Oslo/],
  [{ cron: '@daily', timeZone: 'UTC' }, /Did you mean "timezone"/],
  [{ cron: '@daily', deduplication: 'queued' }, /Did you mean "queue"/],
  [{ cron: '@daily', event: 'go' }, /unknown field "cron"/],
  [{}, /"cron" must be/],
  ['@daily', /must be an object/],
  [[{ event: 'go' }, { event: 'go' }], /Give each a name of its own/],
])('the trigger %j is refused', (triggers, message) => {
  expect(() => workflow('flow', () => {}, { triggers: [triggers].flat() })).toThrow(
    expect.objectContaining({ code: 'INVALID_WORKFLOW', message: expect.stringMatching(message) }),
  );
});
