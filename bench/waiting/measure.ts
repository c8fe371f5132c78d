// Arguments: a data folder, how many workflows wait there, and whether this process starts them. Prints JSON.
import { setTimeout as pause } from 'node:timers/promises';
import { Mesh } from '@jarvis/mesh';
import { workflow } from '@jarvis/workflow';

export interface Measurement {
  startsPerSecond: number;
  peakMegabytes: number;
  liveHeapMegabytes: number;
  wakeMs: number[];
}

const STARTED_AT_ONCE = 20;
const WOKEN = 1000;

let wokeAt = 0;
const order = workflow('order', async (ctx, n: number) => {
  const reserved = await ctx.step('reserve', () => n * 2);
  const paid = await ctx.waitForSignal<number>('paid', { timeoutMs: 604_800_000 });
  wokeAt = performance.now();
  return reserved + paid;
});

const [dataDir, countText, role] = process.argv.slice(2);
const [count, starts] = [Number(countText), role === 'starts'];
const mesh = new Mesh({ dataDir }).register(order);
await mesh.start();

const startedAt = performance.now();
for (let first = 0; starts && first < count; first += STARTED_AT_ONCE) {
  const numbers = Array.from({ length: STARTED_AT_ONCE }, (_, n) => first + n);
  await Promise.all(numbers.map((n) => mesh.runs.start(order, n, { id: `order-${n}` })));
}
const startsPerSecond = starts ? (count * 1000) / (performance.now() - startedAt) : 0;
do await pause(1000);
while (mesh.getDiagnostics().activeRuns > 0);
const [stray] = (await mesh.runs.list({ status: 'running', limit: 1 })).items;
if (stray) throw new Error(`${stray.id} is not waiting`);
globalThis.gc?.();
const liveHeapMegabytes = process.memoryUsage().heapUsed / 2 ** 20;

const wakeMs: number[] = [];
for (let n = starts ? 0 : 1; n < count; n += count / WOKEN) {
  const signalledAt = performance.now();
  await mesh.runs.signal(`order-${n}`, 'paid', 1);
  const result = await mesh.runs.result(`order-${n}`);
  if (result !== n * 2 + 1) throw new Error(`order-${n} gave ${result}`);
  wakeMs.push(wokeAt - signalledAt);
}
await mesh.stop();
const peakMegabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ startsPerSecond, peakMegabytes, liveHeapMegabytes, wakeMs } satisfies Measurement));
