import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import { Mesh } from '@jarvis/mesh';
import type { GraphStep } from '@jarvis/workflow';
import type { System } from './shapes.ts';

class Counter extends CustomAgent {
  role = 'counter';
  capabilities = ['counting'];

  async executeTask(_task: Task, ctx: JarvisContext): Promise<number> {
    const [before = 0] = Object.values(ctx.allPrevious());
    return Number(before) + 1;
  }
}

export async function open(dataDir: string): Promise<System> {
  const mesh = new Mesh({ dataDir });
  mesh.add(Counter);
  await mesh.start();
  const stepsOf = (count: number, isChain: boolean): GraphStep[] =>
    Array.from({ length: count }, (_, n) => ({
      agent: 'counter',
      task: 'Add one',
      dependsOn: isChain && n ? [n - 1] : [],
    }));

  return {
    chain(length) {
      const steps = stepsOf(length, true);
      return async (id) => Number((await mesh.workflow(id, steps)).at(-1)?.output);
    },
    fanOut(width) {
      const steps = stepsOf(width, false);
      return async (id) => (await mesh.workflow(id, steps)).reduce((sum, { output }) => sum + Number(output), 0);
    },
    close: () => mesh.stop(),
  };
}
