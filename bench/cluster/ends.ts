import { CustomAgent, type IncomingMessage, type Task } from '@jarvis/core';
import { Mesh, type MeshOptions } from '@jarvis/mesh';
import { workflow } from '@jarvis/workflow';
import { Queue, QueueEvents, Worker } from 'bullmq';
import { Dealer, Router } from 'zeromq';

export interface Addresses {
  redisPort: number;
  /** A free one, for the far end to listen on. */
  port: number;
  dataDir: string;
}

/** Makes `count` round trips, one after another, and gives the milliseconds of each. */
export type Timer = (count: number) => Promise<number[]>;

/** Two processes: the far end adds one to the number that the near end sends. */
export interface Ends {
  far(addresses: Addresses): Promise<unknown>;
  near(addresses: Addresses): Promise<Timer>;
}

class Adder extends CustomAgent {
  override role = 'adder';
  override capabilities = ['adding'];

  override executeTask({ params }: Task): number {
    return Number(params.n) + 1;
  }

  override onPeerRequest({ data }: IncomingMessage): number {
    return Number(data.n) + 1;
  }
}

function timerOf(trip: (n: number) => Promise<unknown>): Timer {
  return async (count) => {
    const times: number[] = [];
    for (let n = 0; n < count; n++) {
      const start = performance.now();
      const answer = await trip(n);
      times.push(performance.now() - start);
      if (answer !== n + 1) throw new Error(`${n} + 1 came back as ${JSON.stringify(answer)}`);
    }
    return times;
  };
}

function serveAdder(options: MeshOptions): Promise<void> {
  const mesh = new Mesh(options);
  mesh.add(Adder);
  return mesh.start();
}

const connectionOf = ({ redisPort }: Addresses): { host: string; port: number } => ({
  host: '127.0.0.1',
  port: redisPort,
});
const onRedis = ({ redisPort, dataDir }: Addresses): MeshOptions => ({
  redisUrl: `redis://127.0.0.1:${redisPort}`,
  dataDir,
});

export const ENDS = {
  bullmq: {
    far: (addresses) =>
      new Worker('add', async ({ data }) => data.n + 1, { connection: connectionOf(addresses) }).waitUntilReady(),
    async near(addresses) {
      const options = { connection: connectionOf(addresses) };
      const [queue, events] = [new Queue('add', options), new QueueEvents('add', options)];
      await events.waitUntilReady();
      return timerOf(async (n) => (await queue.add('add', { n })).waitUntilFinished(events));
    },
  },
  step: {
    far: (addresses) => serveAdder(onRedis(addresses)),
    async near(addresses) {
      let times: number[] = [];
      const chain = workflow('chain', async (ctx, count: number) => {
        times = await timerOf((n) => ctx.callAgent('adder', 'Add one', { params: { n } }))(count);
      });
      const mesh = new Mesh(onRedis(addresses)).register(chain);
      await mesh.start();
      return async (count) => (await mesh.runs.start(chain, count)).result().then(() => times);
    },
  },
  zeromq: {
    async far({ port }) {
      const socket = new Router();
      await socket.bind(`tcp://127.0.0.1:${port}`);
      void (async () => {
        for await (const [sender, text] of socket)
          await socket.send([sender as Buffer, String(Number(String(text)) + 1)]);
      })();
    },
    async near({ port }) {
      const socket = new Dealer();
      socket.connect(`tcp://127.0.0.1:${port}`);
      return timerOf(async (n) => {
        await socket.send(String(n));
        return Number(String((await socket.receive())[0]));
      });
    },
  },
  request: {
    far: ({ port, dataDir }) => serveAdder({ bindPort: port, dataDir }),
    async near({ port, dataDir }) {
      const mesh = new Mesh({ bindPort: 0, seedNodes: [`127.0.0.1:${port}`], dataDir });
      const asker = mesh.add(new CustomAgent({ role: 'asker', capabilities: ['asking'] }));
      await mesh.start();
      return timerOf((n) => asker.peers.request('adder', { n }));
    },
  },
} satisfies Record<string, Ends>;

export type Kind = keyof typeof ENDS;
