import { describe, expect, test } from 'vitest';
import { agent, startMesh, tempFolder } from '../support/mesh.ts';
import { AT_ONCE, withCode } from './helpers.ts';

const range = (length) => Array.from({ length }, (_, index) => index);

describe('the mailbox', () => {
  test('mail to an id waits for that agent, and mail to a role goes to one of them', async () => {
    const [me, first, second] = [agent('me'), agent('clerk'), agent('clerk')];
    await startMesh([me, first, second]);
    const letter = { at: new Date(0), n: 1n };
    await me.mailbox.send(second.agentId, letter);
    await me.mailbox.send('clerk', 'anyone');
    expect([await me.mailbox.read(), await first.mailbox.read(), await second.mailbox.read()]).toEqual([
      [],
      ['anyone'],
      [letter],
    ]);
  });

  test('sends that nobody awaits keep their order, and are read ten at a time', async () => {
    const me = agent('me');
    await startMesh([me]);
    await Promise.all(range(500).map((n) => me.mailbox.send(n % 2 ? 'me' : me.agentId, n)));
    expect(await me.mailbox.read()).toEqual(range(10));
    expect(await me.mailbox.read({ maxMessages: 1000 })).toEqual(range(500).slice(10));
  });

  test.each([{}, { agentId: 'chosen' }])(
    'mail for an agent that is gone (%o) reaches the next of its role',
    async (fields) => {
      const dataDir = tempFolder();
      const [gone, next] = [agent('clerk', undefined, fields), agent('clerk')];
      const before = await startMesh([gone], { dataDir });
      await gone.mailbox.send(gone.agentId, 'before');
      await before.stop();
      await startMesh([next], { dataDir });
      await next.mailbox.send(gone.agentId, 'after');
      expect(await next.mailbox.read()).toEqual(['before', 'after']);
    },
  );

  test('mail waits for a role or an id that starts later, in another mesh on the same folder', async () => {
    const dataDir = tempFolder();
    const [me, other, named] = [agent('me'), agent('clerk'), agent('clerk', undefined, { agentId: 'desk-1' })];
    await startMesh([me], { dataDir });
    await me.mailbox.send('clerk', 'role');
    await me.mailbox.send('desk-1', 'early');
    await startMesh([other], { dataDir });
    await startMesh([named], { dataDir });
    await me.mailbox.send('desk-1', 'late');
    expect([await other.mailbox.read(), await named.mailbox.read()]).toEqual([['role'], ['early', 'late']]);
  });

  test('a full mailbox refuses mail, inside a step too, and loses none', async () => {
    const me = agent('me', () => me.mailbox.send('me', 'step'));
    await startMesh([me], { mailboxMaxMessages: 1 });
    await me.mailbox.send('me', 1);
    await expect(me.mailbox.send('me', 2)).rejects.toMatchObject(withCode('MAILBOX_FULL'));
    expect(await me.ask('t')).toMatchObject({ status: 'failure', errorCode: 'MAILBOX_FULL' });
    expect(await me.mailbox.read()).toEqual([1]);
    await me.ask('t');
    expect(await me.mailbox.read()).toEqual(['step']);
  });

  test('a retried step sends once, and reads what it read before', async () => {
    const reads = [];
    const clerk = agent('clerk');
    const me = agent('me', async (_task, ctx) => {
      reads.push(await me.mailbox.read({ maxMessages: 1 }));
      await me.mailbox.send('clerk', 'twice on purpose');
      void me.mailbox.send('clerk', 'twice on purpose');
      if (ctx.attempt === 1) throw new Error('flaky');
    });
    const mesh = await startMesh([me, clerk]);
    for (const n of [1, 2]) await clerk.mailbox.send('me', n);
    expect(await mesh.workflow([{ agent: 'me', task: 't', retry: AT_ONCE }])).toMatchObject([{ status: 'success' }]);
    expect([reads, await me.mailbox.read(), (await clerk.mailbox.read()).length]).toEqual([[[1], [1]], [2], 2]);
  });

  test('bad arguments are explained', async () => {
    const me = agent('me');
    await startMesh([me]);
    await expect(me.mailbox.send(undefined, {})).rejects.toThrow(/target of mailbox.send/);
    await expect(me.mailbox.send('me', { f() {} })).rejects.toThrow(/message for "me" cannot be stored at .f/);
    await expect(me.mailbox.read({ max_messages: 1 })).rejects.toThrow(/Did you mean "maxMessages"/);
  });
});

describe('shared values', () => {
  test('are shared by the agents of a namespace, across restarts', async () => {
    const dataDir = tempFolder();
    const [writer, reader, stranger] = [agent('a'), agent('b'), agent('c')];
    const before = await startMesh([writer], { dataDir });
    for (const key of ['user/2', 'user/1', 'other', 'user/3']) await writer.store.set(key, new Set([key]));
    await writer.store.delete('user/3');
    await before.stop();
    await startMesh([reader], { dataDir });
    await startMesh([stranger], { dataDir, namespace: 'other' });
    expect([await reader.store.get('user/1'), await reader.store.get('user/3')]).toEqual([
      new Set(['user/1']),
      undefined,
    ]);
    expect([await reader.store.keys('user/'), await stranger.store.keys()]).toEqual([['user/1', 'user/2'], []]);
  });

  test('refuse a key that the store could not keep', async () => {
    const me = agent('me');
    await startMesh([me]);
    for (const key of ['', 'a\0b', '\ud800', 7])
      await expect(me.store.set(key, 1)).rejects.toMatchObject(withCode('INVALID_ARGUMENT'));
    await expect(me.store.keys({})).rejects.toMatchObject(withCode('INVALID_ARGUMENT'));
  });

  test("give a step's output", async () => {
    const me = agent('me', () => 42);
    await (await startMesh([me])).workflow('r', [{ id: 's', agent: 'me', task: 't' }]);
    const outputs = [
      ['r', 's'],
      ['r', 'none'],
      ['none', 's'],
    ].map(([run, step]) => me.store.getStepOutput(run, step));
    expect(await Promise.all(outputs)).toEqual([42, undefined, undefined]);
  });
});
