import { expect, test } from 'vitest';
import { Agent, CHECK } from './agent.ts';
import { CustomAgent } from './custom-agent.ts';

const valid = { role: 'analyst', capabilities: ['analysis'] };

test.each([
  [new (class Bare extends CustomAgent {})(), `Bare has no valid "role". Add this to its class: role = 'analyst'`],
  [
    new (class extends CustomAgent {
      static role = 'a';
    })(),
    'Its "role" is static',
  ],
  [
    new (class extends CustomAgent {
      get role() {
        return 'a';
      }
    })(),
    'Its "role" is a getter',
  ],
  [new CustomAgent({ role: 'a', capabilites: ['b'] }), 'It has "capabilites". Did you mean "capabilities"?'],
  [new CustomAgent({ ...valid, capabilities: 'b' }), 'no valid "capabilities"'],
  [new CustomAgent({ ...valid, role: 'a\0' }), 'no valid "role"'],
  [new CustomAgent({ ...valid, agentId: 7 }), 'The agentId of CustomAgent must be'],
  [new CustomAgent({ ...valid, description: ['a'] }), 'The description of CustomAgent must be a string'],
  [
    new (class extends Agent {
      execute_task() {}
    })(valid),
    'Did you mean "executeTask"?',
  ],
])('a faulty identity is explained (%#)', (agent, words) => {
  expect(() => agent[CHECK]()).toThrow(
    expect.objectContaining({ code: 'INVALID_AGENT', message: expect.stringContaining(words) }),
  );
});

test('an agent gets an id from its role, and answers to its id, role and capabilities', () => {
  const agent = new CustomAgent(valid);
  agent[CHECK]();
  expect(agent.agentId).toMatch(/^analyst-[0-9a-f]{8}$/);
  const tasks = [{ agent: agent.agentId }, { agent: 'analyst' }, { capability: 'analysis' }, { agent: 'other' }, {}];
  expect(tasks.map((task) => agent.canHandle(task))).toEqual([true, true, true, false, false]);
});
