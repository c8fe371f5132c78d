import { userInfo } from 'node:os';
import { expect, test } from 'vitest';
import { askingProject, inTerminal, RUN } from './cli-helpers.ts';
import { asked } from './helpers.ts';

test('on a terminal it asks every kind of request in place, and again after an invalid answer', async () => {
  const app = askingProject(['approval', 'yields', 'tool', 'confirm', 'choice', 'text', 'form']);
  const terminal = inTerminal(app.folder, RUN);
  for (const [shown, keys] of [
    ['[high]  Send it?'],
    ['Approve? (y/n)', '\r'],
    ['takes yes or no'],
    ['Approve? (y/n)', 'y\r'],
    ['run run › yields'],
    ['Approve? (y/n)', 'no\r'],
    ['"sum": 512'],
    ['Approve? (y/n)', 'y\r'],
    ['Confirm? (y/n)', 'n\r'],
    ['2. van  By van'],
    ['Choice:', '3\r'],
    ['has no choice'],
    ['Choice:', '2\r'],
    ['Answer:', 'Zox\x7fë\r'],
    ['Sum (number):', 'ten\r'],
    ['needs a number'],
    ['Sum (number):', '10\r'],
    ['note (text, optional):', '\r'],
    ['Completed'],
  ]) {
    await terminal.shows(shown);
    if (keys) terminal.type(keys);
  }
  expect(await terminal.ended).toBe(0);
  expect(app.outputs()).toEqual([userInfo().username, 'rejected', 'paid', false, 'van', 'Zoë', { sum: 10 }]);
});

test('a prompt outlasts other output, and is dropped with what was typed when the answer comes from elsewhere', async () => {
  const app = askingProject(['approval', 'text', 'signal'], { together: true });
  const mesh = await app.onlooker();
  const terminal = inTerminal(app.folder, RUN);
  await terminal.shows('Approve? (y/n)');
  terminal.type('ye');
  await terminal.shows('ye');
  await mesh.runs.signal('run', 'go', 'gone');
  await terminal.shows('✓ signal');
  await terminal.shows('Approve? (y/n) ye');

  await mesh.hitl.resolve((await asked(mesh)).id, 'rejected', { by: 'finance' });
  await terminal.shows('"Send it?" was rejected by finance.');
  await terminal.shows('Answer:');
  terminal.type('Ada\r');
  expect(await terminal.ended).toBe(0);
  expect(app.outputs()).toEqual(['finance', 'Ada', 'gone']);
});

test('Ctrl-C at a prompt leaves the request for the next time, and Ctrl-D leaves it to others', async () => {
  const app = askingProject(['yields']);
  const mesh = await app.onlooker();
  const first = inTerminal(app.folder, RUN);
  await first.shows('Approve? (y/n)');
  first.type('\x03');
  expect(await first.ended).toBe(1);
  expect(first.screen()).toContain('The same command goes on from there');
  expect(first.screen()).not.toContain('warning');

  const { id } = await asked(mesh);
  const second = inTerminal(app.folder, RUN);
  await second.shows('Approve? (y/n)');
  second.type('\x04');
  await second.shows(`jarvis hitl approve ${id}`);
  await mesh.hitl.resolve(id, 'approved');
  expect(await second.ended).toBe(0);
  expect(app.outputs()).toEqual(['approved']);
});

test('with no terminal it prints the commands that answer, and waits', async () => {
  const app = askingProject(['yields', 'choice']);
  const running = app.start(RUN);
  running.child.stdin.end('y\n');
  for (const action of ['approve', 'respond']) {
    await running.prints(`jarvis hitl ${action}`);
    const [command] = new RegExp(`hitl ${action} .*`).exec(running.output.stderr);
    expect((await app.jarvis(...command.replace('CHOICE', 'post').split(' '))).code).toBe(0);
  }
  const { code, stderr } = await running.ended;
  expect(code).toBe(0);
  expect(stderr.match(/Waiting for a person/g)).toHaveLength(2);
  expect(app.outputs()).toEqual(['approved', 'post']);
});

test('--timeout ends a run that waits for a person, and withdraws the request', async () => {
  const app = askingProject(['yields']);
  const { code, stdout } = await app.jarvis(...RUN, '--timeout', '0.5');
  expect([code, stdout]).toEqual([1, expect.stringContaining('Cancelled')]);
  expect(await (await app.onlooker()).hitl.pending()).toEqual([]);
});
