// Prints, as JSON, the median time of a step in the first and in the last 500 of one run's 5,000.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Mesh } from '@jarvis/mesh';
import { workflow } from '@jarvis/workflow';
import { median } from '../report.ts';

const loop = workflow('loop', async (ctx) => {
  const microseconds: number[] = [];
  while (microseconds.length < 5000) {
    const start = performance.now();
    await ctx.step('turn', () => microseconds.length);
    microseconds.push((performance.now() - start) * 1000);
  }
  return [median(microseconds.slice(0, 500)), median(microseconds.slice(-500))];
});

const dataDir = mkdtempSync(join(tmpdir(), 'jarvis-bench-'));
const mesh = new Mesh({ dataDir }).register(loop);
await mesh.start();
const time = async (): Promise<number[]> => (await mesh.runs.start(loop)).result();
// The first run warms the code up.
await time();
console.log(JSON.stringify(await time()));
await mesh.stop();
rmSync(dataDir, { recursive: true });
