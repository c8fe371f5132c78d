import { deepStrictEqual, notStrictEqual, ok, strictEqual } from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import type { AgentCard, ClusterNode, Transport } from '@jarvis/core/internal';
import { AWKWARD, refused, same } from './store-case.ts';

/** Makes a node that is not yet started. It must be able to find those that were made and started before it. */
export type CreateTransport = (node: { namespace: string; name: string }) => Transport | Promise<Transport>;

export interface TransportUnderTest {
  /** Makes an empty cluster for one case. */
  prepare(): CreateTransport | Promise<CreateTransport>;
  /** The size of a frame that is carried, and of one that is refused. */
  largeFrameBytes: number;
  tooLargeFrameBytes: number;
}

interface Member {
  transport: Transport;
  id: string;
  frames: [from: string, frame: string][];
  /** `nodes`, as it was when the listener was last told. */
  told: readonly ClusterNode[];
}

type Join = (name: string, namespace?: string) => Promise<Member>;

// Less than it takes to notice a silent node, so that a case cannot pass by that.
const PATIENCE_MS = 3000;
const CARD: AgentCard = { agentId: `a ${AWKWARD}`, role: AWKWARD, capabilities: ['x', AWKWARD], description: 'A\nB' };

const cases: Record<string, (join: Join, limits: TransportUnderTest) => Promise<void>> = {
  async 'a node alone is isolated, and is not among its own nodes'(join) {
    const { transport } = await join('a');
    deepStrictEqual(transport.nodes, []);
    strictEqual(transport.health().status, 'isolated');
  },

  async 'a node that starts knows who is there, with their agents, and they learn of it'(join) {
    const a = await join(AWKWARD);
    await a.transport.announce([CARD]);
    const b = await join('b');
    const [{ bootId, ...seen }] = b.transport.nodes as [ClusterNode];
    same(seen, { nodeId: a.id, name: AWKWARD, status: 'alive', agents: [CARD] });
    await until('the first to be told', () => a.told.length === 1);
    same(a.told[0]?.agents, []);
    notStrictEqual(a.told[0]?.bootId, bootId);
    for (const { transport } of [a, b]) same([transport.health().status, transport.health().problems], ['healthy', []]);
  },

  async 'the last announcement replaces those before it, for all'(join) {
    const [a, ...others] = (await meet(join, 'a', 'b', 'c')) as [Member, Member, Member];
    const seeAll = (roles: string): boolean =>
      others.every(({ told }) => String(told.find((n) => n.nodeId === a.id)?.agents.map((c) => c.role)) === roles);
    await Promise.all(['one', 'two', 'three'].map((role) => a.transport.announce([{ ...CARD, role }])));
    await until('the last agent', () => seeAll('three'));
    await a.transport.announce([]);
    await until('no agents', () => seeAll(''));
  },

  async 'frames arrive unchanged and in order, with their sender, at that node alone'(join) {
    const [a, b, c] = (await meet(join, 'a', 'b', 'c')) as [Member, Member, Member];
    const frames = ['', AWKWARD, '\n\0 \r\n', ...Array.from({ length: 2000 }, (_, index) => String(index))];
    await Promise.all([...frames.map((frame) => a.transport.send(b.id, frame)), b.transport.send(a.id, 'back')]);
    await until('every frame', () => b.frames.length >= frames.length && a.frames.length > 0);
    deepStrictEqual(
      b.frames,
      frames.map((frame) => [a.id, frame]),
    );
    deepStrictEqual([a.frames, c.frames], [[[b.id, 'back']], []]);
  },

  async 'a node that has just joined can be answered'(join) {
    const a = await join('a');
    const b = await join('b');
    await b.transport.send(a.id, 'question');
    await until('the question', () => a.frames.length > 0);
    await a.transport.send(b.id, 'answer');
    await until('the answer', () => b.frames.length > 0);
  },

  async 'large frames keep their place among small ones'(join, { largeFrameBytes }) {
    const [a, b] = (await meet(join, 'a', 'b')) as [Member, Member];
    const frames = ['1', '2'.repeat(largeFrameBytes), '3', '4'.repeat(largeFrameBytes), '5'];
    await Promise.all(frames.map((frame) => a.transport.send(b.id, frame)));
    await until('every frame', () => b.frames.length === frames.length);
    ok(b.frames.every(([, frame], index) => frame === frames[index]));
  },

  async 'a frame over the limit, counted in bytes, is refused, and the next is carried'(join, { tooLargeFrameBytes }) {
    const [a, b] = (await meet(join, 'a', 'b')) as [Member, Member];
    await refused(a.transport.send(b.id, 'é'.repeat(Math.ceil(tooLargeFrameBytes / 2))), 'VALUE_TOO_LARGE');
    await a.transport.send(b.id, 'next');
    await until('the next frame', () => b.frames.length > 0);
    deepStrictEqual(b.frames, [[a.id, 'next']]);
  },

  async 'a frame for a node that never was is refused'(join) {
    await refused((await join('a')).transport.send('nobody', 'hello'), 'NODE_UNAVAILABLE');
  },

  async 'a node that leaves is gone at once, and neither sends nor is sent to'(join) {
    const [a, b] = (await meet(join, 'a', 'b')) as [Member, Member];
    await b.transport.close();
    await until('the node to be gone', () => a.told.length === 0);
    await refused(a.transport.send(b.id, 'hello'), 'NODE_UNAVAILABLE');
    await refused(b.transport.send(a.id, 'hello'), 'NODE_UNAVAILABLE');
  },

  async 'namespaces do not meet'(join) {
    const a = await join('a');
    const stranger = await join('stranger', 'other');
    const b = await join('b');
    await until('the two of one namespace to meet', () => a.told.length > 0 && b.transport.nodes.length > 0);
    const known = [a, b, stranger].map(({ transport }) => transport.nodes.map(({ name }) => name));
    deepStrictEqual(known, [['b'], ['a'], []]);
    await refused(stranger.transport.send(a.id, 'hello'), 'NODE_UNAVAILABLE');
  },
};

/** What every transport must do, as named cases for any test runner. Each node is closed at the end, some for a second time. */
export function transportContract(underTest: TransportUnderTest): { name: string; run(): Promise<void> }[] {
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run(): Promise<void> {
      const create = await underTest.prepare();
      const made: Transport[] = [];
      const join: Join = async (name, namespace = 'default') => {
        const transport = await create({ namespace, name });
        made.push(transport);
        const member: Member = { transport, id: '', frames: [], told: [] };
        await transport.start({
          onFrame: (from, frame) => member.frames.push([from, frame]),
          onNodes: () => {
            member.told = structuredClone(transport.nodes);
          },
        });
        return Object.assign(member, { id: transport.nodeId, told: structuredClone(transport.nodes) });
      };
      try {
        await check(join, underTest);
      } finally {
        await Promise.all(made.map((transport) => transport.close()));
      }
    },
  }));
}

async function meet(join: Join, ...names: string[]): Promise<Member[]> {
  const members: Member[] = [];
  for (const name of names) members.push(await join(name));
  await until('all to meet', () => members.every(({ told }) => told.length === names.length - 1));
  return members;
}

async function until(what: string, holds: () => boolean): Promise<void> {
  for (const deadline = performance.now() + PATIENCE_MS; !holds(); await pause(2))
    ok(performance.now() < deadline, `Waited in vain for ${what}`);
}
