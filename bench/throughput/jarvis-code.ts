import { Mesh } from '@jarvis/mesh';
import { workflow } from '@jarvis/workflow';
import type { System } from './shapes.ts';

const chain = workflow('chain', async (ctx, length: number) => {
  let count = 0;
  for (let n = 0; n < length; n++) count = await ctx.step('add', async () => count + 1);
  return count;
});

const fanOut = workflow('fan-out', async (ctx, width: number) => {
  const ones = await Promise.all(Array.from({ length: width }, () => ctx.step('add', async () => 1)));
  return ones.reduce((sum, one) => sum + one, 0);
});

export async function open(dataDir: string): Promise<System> {
  const mesh = new Mesh({ dataDir }).register(chain, fanOut);
  await mesh.start();
  return {
    chain: (length) => async (id) => (await mesh.runs.start(chain, length, { id })).result(),
    fanOut: (width) => async (id) => (await mesh.runs.start(fanOut, width, { id })).result(),
    close: () => mesh.stop(),
  };
}
