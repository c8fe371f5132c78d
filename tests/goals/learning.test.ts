import { expect, test } from 'vitest';
import { calls, STEP, startAnalyst, writes } from '../kernel/helpers.ts';
import { memoryOf } from '../memory/helpers.ts';
import { GOAL, kindOf, planning, step, verdict } from './helpers.ts';

const ONE_STEP = [[step('a')], [step('a')], [step('a')]];
const NO_REPLANS = { maxReplanAttempts: 0 };
const firstStepOf = ({ metadata }) => metadata.goalExecution.history[0].metadata;

test.each(['fail', 'partial'])('a step that is judged a %s leaves no memory and no proven code', async (word) => {
  const keep = calls('register_function', { function_name: 'total_orders', description: 'Totals the orders' });
  const search = calls('check_registry', { task: 'total orders' });
  const work = [writes('666'), keep, writes('result = 666'), search];
  const script = planning(ONE_STEP, { 'work a': work, 'judge a': [verdict(word)] });
  const { mesh, agent, requests } = await startAnalyst(GOAL, script, NO_REPLANS);

  await mesh.workflow([STEP]);
  const memories = await memoryOf(agent, { agentId: agent.role }).recall('orders');
  expect(memories.filter(({ text }) => text.startsWith('Task: Do a'))).toEqual([]);
  const [again] = await mesh.workflow([STEP]);
  expect([again.output, firstStepOf(again).reused]).toEqual([1, false]);
  expect(requests.findLast((each) => kindOf(each) === 'work a').lastMessage).toContain('No proven function');
});

test('reused code whose result fails is not reused again', async () => {
  const script = planning(ONE_STEP, { 'judge a': [verdict('pass'), verdict('fail')] });
  const { mesh } = await startAnalyst(GOAL, script, NO_REPLANS);
  const reused = [];
  for (const _ of ONE_STEP) reused.push(firstStepOf((await mesh.workflow([STEP]))[0]).reused);
  expect(reused).toEqual([false, true, false]);
});

test("a goal that is reached is remembered, and recalled by its user's planner and single response", async () => {
  const script = planning(ONE_STEP, { 'work a': [writes('result = 4711')] });
  const { mesh, requests } = await startAnalyst(GOAL, script);
  const firstPrompt = async (userId, executionShape = 'multi_step') => {
    const before = requests.length;
    await mesh.workflow([{ ...STEP, context: { userId, executionContract: { executionShape } } }]);
    return requests[before].lastMessage;
  };
  const MEMORY = /"Task: Total the orders[^\n]*Outcome: 4711"/;
  expect(await firstPrompt('ana')).not.toContain('Recalled');
  expect(await firstPrompt('bob')).not.toContain('Recalled');
  expect(await firstPrompt('ana')).toMatch(MEMORY);
  expect(await firstPrompt('ana', 'single_response')).toMatch(MEMORY);
});
