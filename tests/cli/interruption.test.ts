import { expect, test } from 'vitest';
import { project, workflowOf } from './helpers.ts';

const FLOW = workflowOf(`
  a: { assign: worker }
  b: { assign: worker, depends_on: a }
  c: { assign: worker, depends_on: b }
`);

// With HOLD set, the step b goes on only once the process has had a signal.
const AGENTS = `
import { appendFileSync } from 'node:fs';
import { CustomAgent } from 'jarviscore';
export default class extends CustomAgent {
  role = 'worker';
  capabilities = ['work'];
  async executeTask({ context: { stepId } }) {
    appendFileSync('calls', stepId);
    if (stepId !== 'b' || !process.env.HOLD) return stepId;
    await new Promise((resolve) => {
      if (process.env.HOLD !== 'for ever') process.once(process.env.HOLD, resolve);
      console.log('holding');
    });
  }
  teardown() {
    console.log('torn down');
  }
}`;

const RUN = ['run', 'flow.yaml', '--agents', 'agents.js'];

async function heldRun(args: string[] = [], until = 'for ever') {
  const app = project({ 'flow.yaml': FLOW, 'agents.js': AGENTS });
  const held = app.start([...RUN, ...args], { HOLD: until });
  await held.prints('holding');
  const end = (signal: NodeJS.Signals) => {
    held.child.kill(signal);
    return held.ended;
  };
  return { ...app, held, end };
}

const idIn = (stdout: string) => / run (\S+)/.exec(stdout)?.[1];
const changesIn = (stdout: string) =>
  [...stdout.matchAll(/^ {2}(started|done|kept) +(\w)/gm)].map(([, state, id]) => `${state} ${id}`).join(', ');

test('after SIGKILL the same command finishes that run, and the next one starts afresh', async () => {
  const { jarvis, read, end } = await heldRun();
  const killed = await end('SIGKILL');

  const other = await jarvis(...RUN, '--input', '{"other": true}');
  expect(other.stdout).not.toContain('Resuming');
  expect(read('calls')).toBe('ab' + 'abc');

  const resumed = await jarvis(...RUN);
  expect(resumed.code).toBe(0);
  expect(resumed.stdout).toMatch(/Resuming this unfinished run.*1 of 3 phases done/);
  expect(idIn(resumed.stdout)).toBe(idIn(killed.stdout));
  expect(read('calls')).toBe('ab' + 'abc' + 'bc');

  const fresh = await jarvis(...RUN);
  expect(idIn(fresh.stdout)).not.toBe(idIn(killed.stdout));
  expect(read('calls')).toBe('ab' + 'abc' + 'bc' + 'abc');
});

test('with --id, a killed run goes on after its file was mended, and then repeats nothing', async () => {
  const { jarvis, read, write, end } = await heldRun(['--id', 'night']);
  await end('SIGKILL');
  write('flow.yaml', FLOW.replace('depends_on: a', 'depends_on: a, description: Mended'));

  expect((await jarvis(...RUN, '--id', 'night', '--output', 'out.json')).code).toBe(0);
  const { steps } = JSON.parse(read('out.json'));
  expect(steps).toMatchObject([true, false, false].map((replayed) => ({ metadata: { replayed } })));

  const again = await jarvis(...RUN, '--id', 'night');
  expect(again).toMatchObject({ code: 0, stdout: expect.stringMatching(/kept +c +worker +done earlier/) });
  expect(read('calls')).toBe('ab' + 'bc');
});

test.each(['SIGINT', 'SIGTERM'] as const)('%s lets the step in flight finish, and starts no other', async (signal) => {
  const { jarvis, read, end } = await heldRun([], signal);
  const stopped = await end(signal);
  expect(stopped).toMatchObject({ code: 1, stderr: expect.stringContaining('Stopped with 2 of 3 phases done') });
  expect(stopped.stdout).toContain('torn down');
  expect(changesIn(stopped.stdout)).toBe('started a, done a, started b, done b');
  expect(read('calls')).toBe('ab');

  const resumed = await jarvis(...RUN);
  expect(resumed.code).toBe(0);
  expect(changesIn(resumed.stdout)).toBe('kept a, kept b, started c, done c');
  expect(read('calls')).toBe('abc');
});

test('a phase that was done and has changed since is not shown as kept', async () => {
  const { jarvis, write, end } = await heldRun([], 'SIGTERM');
  await end('SIGTERM');
  write('flow.yaml', FLOW.replace('depends_on: a', 'depends_on: a, description: Mended'));

  expect(changesIn((await jarvis(...RUN)).stdout)).toBe('kept a, started b, done b, started c, done c');
});

test('a second command follows a live run, and takes over when a second signal ends the first', async () => {
  const { start, read, held, end } = await heldRun();
  const follower = start(RUN);
  await follower.prints('Resuming');
  held.child.kill('SIGINT');
  await held.prints('Send it again');
  expect(read('calls')).toBe('ab');

  expect((await end('SIGINT')).signal).toBe('SIGINT');
  expect((await follower.ended).code).toBe(0);
  expect(read('calls')).toBe('ab' + 'bc');
});
