import { TestClock } from '@jarvis/testing';
import { describe, expect, test } from 'vitest';
import { agent } from '../support/mesh.ts';
import { answering, listening, never, peersOf } from './helpers.ts';

const workers = () => ['w1', 'w2', 'w3'].map((agentId) => answering('worker', () => agentId, { agentId }));
const ids = (peers) => peers.map(({ agentId }) => agentId).join(' ');

test('peers are found by role and capability, without the asker and those shutting down', async () => {
  const others = [...workers(), agent('scout', undefined, { agentId: 's', description: 'Looks' })];
  const peers = await peersOf(others);
  others[1].requestShutdown();
  expect([ids(peers.list()), ids(peers.listPeers()), peers.myRole]).toEqual(['w1 w3 s', 'w1 w3 s', 'me']);
  expect([
    ids(peers.discover({ capability: 'workering' })),
    ids(peers.discover({ role: 'scout', capability: 'workering' })),
  ]).toEqual(['w1 w3', '']);
  expect(peers.getPeer('scout')).toEqual({
    agentId: 's',
    role: 'scout',
    capabilities: ['scouting'],
    description: 'Looks',
    nodeId: 'local',
    status: 'alive',
  });
  expect([peers.getPeer('me'), peers.discoverOne({ role: 'none', strategy: 'round_robin' })]).toEqual([null, null]);
  expect(() => peers.discover({ strategy: 'roundRobin' })).toThrow(/Did you mean "round_robin"/);
});

test('each strategy orders the peers its own way', async () => {
  const peers = await peersOf(workers());
  const orders = (strategy, length) => Array.from({ length }, () => ids(peers.discover({ strategy })));
  expect(orders('first', 2)).toEqual(['w1 w2 w3', 'w1 w2 w3']);
  expect(orders('round_robin', 4)).toEqual(['w1 w2 w3', 'w2 w3 w1', 'w3 w1 w2', 'w1 w2 w3']);
  expect(new Set(orders('random', 500)).size).toBe(6);
  peers.recordPeerUsage('w2');
  await peers.request('w1', {});
  expect(orders('least_recent', 1)).toEqual(['w3 w2 w1']);
});

test('requests to a role or a capability are spread over its agents', async () => {
  const peers = await peersOf(workers());
  const answers = ['worker', 'workering', 'worker', 'w3'].map((target) => peers.request(target, {}));
  expect(await Promise.all(answers)).toEqual(['w1', 'w2', 'w3', 'w3']);
});

test('the cognitive context names each role once, and no generated id', async () => {
  const peers = await peersOf([agent('scout'), agent('scout', undefined, { description: 'Looks\n  around' })]);
  expect(peers.buildSystemPrompt('Lead.')).toMatch(
    /^Lead\.\n\n## .*\n\n- \*\*scout\*\* \(scouting\): Looks around\n\n.*ask_peer.*$/,
  );
  expect(peers.getCognitiveContext({ format: 'text' })).toContain('\n- scout (scouting): Looks around\n');
  expect(JSON.parse(peers.getCognitiveContext({ format: 'json' })).peers).toMatchObject([
    { role: 'scout', capabilities: ['scouting'] },
  ]);
  expect((await peersOf([])).getCognitiveContext()).toBe('No other agents are available.');
});

describe('peer tools', () => {
  test('ask, broadcast and list', async () => {
    const heard = [];
    const others = [
      answering('echo', ({ data }) => ({ response: data.question })),
      agent('doer', ({ task }) => [task]),
      listening('ear', ({ data }) => heard.push(data.message)),
    ];
    const tool = (await peersOf(others)).asTool();
    expect(tool.schema.map(({ name }) => name)).toEqual(tool.toolNames);
    expect(tool.schema[0].input_schema.properties.role.enum).toEqual(['echo', 'doer', 'ear']);
    expect(await tool.execute('ask_peer', { role: 'echo', question: 'hi' })).toBe('hi');
    expect(await tool.execute('ask_peer', { role: 'doer', question: 'hi' })).toBe('["hi"]');
    for (const name of ['broadcast', 'broadcast_update'])
      expect(await tool.execute(name, { message: name })).toBe('Sent to 3 peers.');
    expect(await tool.execute('list_peers')).toContain('- doer (doering)');
    expect(heard).toEqual(['broadcast', 'broadcast_update']);
  });

  test('tell the model what went wrong, as text', async () => {
    const clock = new TestClock();
    const tool = (
      await peersOf([answering('broken', () => Promise.reject(new Error('boom'))), answering('mute', never)], { clock })
    ).asTool();
    const ask = (role) => tool.execute('ask_peer', { role, question: 'q' });
    expect(await ask('brokn')).toContain('Did you mean "broken"?');
    expect(await ask('broken')).toBe('Error from "broken": boom');
    expect(await tool.execute('ask_peer', null)).toContain('needs "role" and "question"');
    expect(await tool.execute('askPeer')).toContain('Did you mean "ask_peer"?');
    const silence = ask('mute');
    await clock.advance(300_000);
    expect(await silence).toContain('did not answer within 300 seconds');
  });
});
