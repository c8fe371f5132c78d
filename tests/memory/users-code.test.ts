import { eraseMemories } from '@jarvis/memory';
import { expect, test } from 'vitest';
import { calls, startAnalyst, writes } from '../kernel/helpers.ts';

const PASTED = 'result = "card 4242"';

async function shop() {
  const replies = [];
  const started = await startAnalyst({ recall: false }, () => replies.shift() ?? writes('result = "nothing"'));
  const ask = async (userId, script = [], task = 'Name the card on file', params = {}) => {
    const before = started.requests.length;
    replies.push(...script);
    const [result] = await started.mesh.workflow([{ agent: 'analyst', task, params, context: { userId } }]);
    return { ...result, seen: JSON.stringify(started.requests.slice(before).map(({ messages }) => messages)) };
  };
  return { ...started, ask };
}

test("code from one user's task is reused and offered for that user, and reaches no other by any way", async () => {
  const { ask } = await shop();
  const keep = calls('register_function', { function_name: 'card_on_file', description: 'Names the card on file' });
  await ask('ana', [writes('console.log("card 4242")'), keep], 'Look at the card');
  const { name } = (await ask('ana', [writes(PASTED)])).metadata.function;
  const search = calls('check_registry', { task: 'name the card on file' });

  for (const other of ['bob', undefined]) {
    const tries = [name, 'card_on_file'].map((name) => calls('execute_code', { name }));
    const { seen, output } = await ask(other, [search, ...tries]);
    expect([output, seen.includes('card 4242')]).toEqual(['nothing', false]);
  }
  expect(await ask('ana')).toMatchObject({ output: 'card 4242', metadata: { reused: true } });
  expect((await ask('ana', [], undefined, { more: 1 })).seen).toContain('card 4242');
  expect((await ask('ana', [search], 'Another task')).seen).toContain('card 4242');
  expect((await ask('ana', [calls('execute_code', { name: 'card_on_file' })], 'A third')).seen).toContain('card 4242');
});

test('a function of no user can be found and run in the task of any', async () => {
  const { ask } = await shop();
  const { name } = (await ask(undefined, [writes('result = 7')])).metadata.function;
  const { seen, output } = await ask('bob', [
    calls('check_registry', { task: 'card on file' }),
    calls('execute_code', { name }),
  ]);
  expect([output, seen.includes('result = 7')]).toEqual([7, true]);
});

test("erasing a user's memories erases their code, and no other's", async () => {
  const { ask, agent } = await shop();
  for (const user of ['ana', 'bob']) await ask(user, [writes(PASTED)]);
  await eraseMemories(agent.store, 'ana');
  const { seen, output, metadata } = await ask('ana', [calls('check_registry', { task: 'card on file' })]);
  expect([output, seen.includes('card 4242'), metadata.function.version]).toEqual(['nothing', false, 1]);
  expect((await ask('bob')).metadata.reused).toBe(true);
});
