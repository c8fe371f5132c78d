import { defineTool } from '@jarvis/core';
import { currentContext, workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { agent } from '../support/mesh.ts';
import { chunks, countedTasks, meeting, replayed, sum } from './helpers.ts';

test('a sequence of tasks', async () => {
  const { calls, counted } = countedTasks();
  const [trim, shout, wrap] = [
    counted('trim', (text) => text.trim()),
    counted('shout', (text) => text.toUpperCase()),
    counted('wrap', (text) => `<${text}>`),
  ];
  expect(await replayed(async (_ctx, text) => wrap(await shout(await trim(text))), ' tide ')).toBe('<TIDE>');
  expect(calls).toEqual(['trim', 'shout', 'wrap']);
});

test('context that stages share', async () => {
  const { calls, counted } = countedTasks();
  const stage = counted('stage', (rows) => {
    const { memory } = currentContext();
    memory.set('handled', memory.get('handled', 0) + rows.length);
    return rows.slice(1);
  });
  const result = await replayed(
    async (ctx, rows) => {
      const batch = ctx.uuid();
      const began = ctx.now();
      ctx.memory.set('batch', batch);
      const left = await stage(await stage(rows));
      await ctx.sleep(500);
      return {
        left,
        handled: ctx.memory.get('handled'),
        tookMs: ctx.now() - began,
        isSame: ctx.memory.get('batch') === batch,
      };
    },
    [1, 2, 3],
  );
  expect(result).toEqual({
    left: [3],
    handled: 5,
    tookMs: expect.toSatisfy((ms) => ms >= 500 && ms < 1000),
    isSame: true,
  });
  expect(calls).toHaveLength(2);
});

test.each([
  [{ type: 'loan.opened' }, 'welcome', ['check', 'welcome', 'audit']],
  [{ type: 'loan.overdue' }, 'remind', ['check', 'remind', 'audit']],
  [{ type: 'loan.lost' }, 'shelve', ['check', 'shelve', 'audit']],
  [{}, 'invalid', ['check']],
])('the event %j is checked, routed and audited', async (given, outcome, steps) => {
  const { calls, counted } = countedTasks();
  const handler = (name) => counted(name, () => name);
  const handlers = { 'loan.opened': handler('welcome'), 'loan.overdue': handler('remind') };
  const result = await replayed(async (_ctx, event) => {
    if (!(await counted('check', ({ type }) => Boolean(type))(event))) return 'invalid';
    return counted('audit')(await (handlers[event.type] ?? handler('shelve'))(event));
  }, given);
  expect([result, calls]).toEqual([outcome, steps]);
});

test('workflows inside a workflow', async () => {
  const { calls, counted } = countedTasks();
  const part = (name) => workflow(name, (_ctx, member) => counted(name, () => ({ ...member, [name]: true }))());
  const [enrol, verify, greet] = ['enrolled', 'verified', 'greeted'].map(part);
  const join = async (ctx, member) => ctx.child(greet, await ctx.child(verify, await ctx.child(enrol, member)));
  expect(await replayed(join, { id: 7 })).toEqual({ id: 7, enrolled: true, verified: true, greeted: true });
  expect(calls).toHaveLength(3);
});

test('extract, transform in batches side by side, and load', async () => {
  const { calls, counted } = countedTasks();
  const meet = meeting(3);
  const extract = counted('extract', (count) => [...Array(count).keys()]);
  const transform = counted('transform', (batch) => meet().then(() => batch.map((n) => n * 2)));
  const load = counted('load', sum);
  const pipeline = async (_ctx, count) => {
    const batches = await Promise.all(chunks(await extract(count), 10).map((batch) => transform(batch)));
    return load(batches.flat());
  };
  expect(await replayed(pipeline, 25)).toBe(600);
  expect(calls).toEqual(['extract', 'transform', 'transform', 'transform', 'load']);
});

test('fanning out to the branches that the input asks for, and back in', async () => {
  const meet = meeting(2);
  const calls = [];
  const result = await replayed(
    async (ctx, wanted) => {
      const branches = ['index', 'notify', 'archive']
        .filter((name) => wanted[name])
        .map((name) => [name, () => meet().then(() => calls.push(name) && name.length)]);
      const named = await ctx.parallel(Object.fromEntries(branches));
      return [named, await ctx.parallel([() => sum(Object.values(named)), () => 'listed']), await ctx.parallel([])];
    },
    { index: true, archive: true },
  );
  expect(result).toEqual([{ index: 5, archive: 7 }, [12, 'listed'], []]);
  expect(calls).toEqual(['index', 'archive']);
});

test('requests grouped by kind, each kind with its own workflow', async () => {
  const { calls, counted } = countedTasks();
  const convert = workflow('convert', (_ctx, { file }) => counted('convert', () => `${file}.pdf`)());
  const notifyAll = workflow('notify all', (_ctx, requests) => counted('notify', () => [`${requests.length} told`])());
  const requests = [{ file: 'a' }, { to: 'x' }, { file: 'b' }, { to: 'y' }];
  const result = await replayed(
    async (ctx, all) => {
      const { files, notes } = Object.groupBy(all, ({ file }) => (file ? 'files' : 'notes'));
      return [...(await ctx.map(files, (file) => ctx.child(convert, file))), ...(await ctx.child(notifyAll, notes))];
    },
    requests,
    [convert],
  );
  expect(result).toEqual(['a.pdf', 'b.pdf', '2 told']);
  expect(calls).toHaveLength(3);
});

test('a connection that tasks share is closed whenever the run leaves memory', async () => {
  const { calls, counted } = countedTasks();
  class Connection {
    static open = 0;
    serial = ++Connection.open + Math.random();
    query = (n) => n + 1;
  }
  const ask = counted('ask', (connection, n) => connection.query(n));
  const result = await replayed(async (ctx) => {
    const connection = new Connection();
    ctx.defer(() => Connection.open--);
    return ask(connection, await ask(connection, 0));
  });
  expect([result, calls.length, Connection.open]).toEqual([2, 2, 0]);
});

test('agents that hand their work on, by role or in person', async () => {
  const calls = [];
  const [scout, writer, editor] = ['scout', 'writer', 'editor'].map((role) =>
    agent(role, ({ task }) => calls.push(role) && `${role}(${task})`),
  );
  const article = async (ctx, topic) => {
    const draft = await ctx.callAgent('writer', await ctx.callAgent('scout', topic));
    return (await editor.ask(draft)).output;
  };
  expect(await replayed(article, 'tides', [scout, writer, editor])).toBe('editor(writer(scout(tides)))');
  expect(calls).toEqual(['scout', 'writer', 'editor']);
});

test('tools, as themselves or by name', async () => {
  const sent = [];
  const input = z.object({ text: z.string() });
  const render = defineTool({ name: 'render', description: 'Renders', input, execute: ({ text }) => `# ${text}` });
  const post = defineTool({ name: 'post', description: 'Posts', input, execute: ({ text }) => sent.push(text) });
  const result = await replayed(
    async (ctx) => {
      await ctx.callTool('post', { text: await ctx.callTool(render, { text: 'Done' }) });
      return ctx.callTool('post', { text: 1 }).catch((error) => error.code);
    },
    undefined,
    [post],
  );
  expect([result, sent]).toEqual(['SCHEMA_MISMATCH', ['# Done']]);
});
