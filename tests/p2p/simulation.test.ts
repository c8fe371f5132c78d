import { expect, test } from 'vitest';
import { cardOf, Simulation } from './simulation.ts';

const SEEDS = Array.from({ length: 40 }, (_, index) => index + 1);

function cluster(size: number, seed = 1) {
  const world = new Simulation(seed);
  world.startMany(size);
  world.converge(10_000);
  world.run(world.random() * 5000);
  return world;
}

const viewsOf = (world: Simulation, nodeId: string) =>
  [...world.running.values()].flatMap(({ nodes }) => nodes.filter((node) => node.nodeId === nodeId));

test('200 nodes converge under 10% packet loss, and again after a partition has healed', () => {
  const world = new Simulation(7);
  world.loss = 0.1;
  world.startMany(200);
  world.converge(60_000);
  for (const nodeId of world.running.keys()) {
    expect(viewsOf(world, nodeId).filter(({ agents }) => agents[0]?.role.startsWith(`${nodeId}-`))).toHaveLength(199);
  }
  expect(world.falseDeaths).toEqual([]);

  const together = (a: string, b: string) => Number(a.slice(1)) < 80 === Number(b.slice(1)) < 80;
  world.isCut = (from, to) => !together(from, to);
  world.converge(120_000, together);
  expect(viewsOf(world, 'n0')).toHaveLength(79);

  world.isCut = () => false;
  world.converge(120_000);
  expect(viewsOf(world, 'n0')).toHaveLength(199);
});

test.each([2, 3, 4, 5])('of %i nodes, a killed one is gone everywhere within 6 s', (size) => {
  const times = SEEDS.map((seed) => {
    const world = cluster(size, seed);
    world.kill(`n${seed % size}`);
    return world.converge(20_000);
  });
  expect(Math.max(...times)).toBeLessThanOrEqual(6000);
});

test.each([2, 3, 4])('when %i of 5 nodes are killed at once, the rest know within 10 s', (count) => {
  const times = SEEDS.map((seed) => {
    const world = cluster(5, seed);
    for (let index = 0; index < count; index++) world.kill(`n${index}`);
    return world.converge(30_000);
  });
  expect(Math.max(...times)).toBeLessThanOrEqual(10_000);
});

test.each([2, 3, 5])('of %i nodes, none is given up when one blocks for 3 s', (size) => {
  for (const seed of SEEDS) {
    const world = cluster(size, seed);
    world.block('n1', 3000);
    world.run(10_000);
    expect(world.falseDeaths).toEqual([]);
    expect(world.converge(0)).toBe(0);
  }
});

test('a node that blocked for so long that it was given up comes back, and gives up nobody itself', () => {
  const world = cluster(4);
  world.block('n1', 20_000);
  world.run(20_000);
  expect(viewsOf(world, 'n1')).toEqual([]);
  world.converge(2000);
  expect(world.falseDeaths.sort()).toEqual(['n0>n1', 'n2>n1', 'n3>n1']);
});

test('two nodes that cannot reach each other stay alive through the probes of others', () => {
  const world = cluster(4);
  world.isCut = (from, to) => [from, to].sort().join() === 'n1,n2';
  const accusations = [];
  world.onSend = (_to, { news }) => accusations.push(...news.filter(({ status }) => status !== 'alive'));
  world.run(60_000);
  expect(accusations).toEqual([]);
});

test('where UDP is blocked, nodes stay alive by stream and say so', () => {
  const world = cluster(2);
  expect(world.running.get('n0').detoured).toEqual([]);
  world.isCut = (_from, _to, route) => route === 'datagram';
  world.run(30_000);
  expect(world.falseDeaths).toEqual([]);
  expect(world.running.get('n0').detoured).toEqual(['n1']);
});

test.each([
  ['', 0],
  [', with its clock set back', -3_600_000],
])('a node with no seed that restarts unnoticed is known by its new life%s', (_how, clockOffsetMs) => {
  const world = cluster(3);
  world.kill('n0');
  world.start('n0', undefined, clockOffsetMs);
  world.run(3000);
  const renewed = { bootId: 'boot4', status: 'alive', agents: [cardOf('n0-boot4')] };
  expect(viewsOf(world, 'n0')).toMatchObject([renewed, renewed]);
  expect(world.converge(0)).toBe(0);
});

test('replaying all that was ever sent neither brings back a node that left nor harms the others', () => {
  const world = new Simulation(3);
  const recorded = [];
  world.onSend = (...sent) => recorded.push(sent);
  world.startMany(4);
  world.block('n1', 2500);
  world.run(6000);
  void world.running.get('n3').leave();
  world.run(50);
  world.kill('n3');
  world.onSend = () => {};
  expect(recorded.some(([, { news }]) => news.some(({ status }) => status === 'suspect'))).toBe(true);

  for (const [to, packet, route] of recorded) {
    world.running.get(to)?.receive(packet, route);
    expect(world.converge(0)).toBe(0);
  }
});

test('agent cards that fit no datagram still reach every node of a large cluster by gossip', () => {
  const world = cluster(30);
  const cards = Array.from({ length: 100 }, (_, index) => cardOf(`role${index}`));
  void world.running.get('n5').announce(cards);
  world.run(1500);
  expect(viewsOf(world, 'n5').map(({ agents }) => agents.length)).toEqual(Array(29).fill(100));
});
