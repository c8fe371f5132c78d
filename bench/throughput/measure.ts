// Measures one system on one shape, and prints the result as JSON. Arguments: the system's module and the shape's name.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../report.ts';
import { SHAPES, type Shape, type System } from './shapes.ts';

export interface Measurement {
  stepsPerSecond: number;
  peakMegabytes: number;
}

const WARM_UP = { rounds: 1, ms: 1500 };
const TIMED = { rounds: 5, ms: 2500 };

const [module = '', shapeName] = process.argv.slice(2);
const { kind, steps, runsAtOnce } = SHAPES.find((shape) => shape.name === shapeName) as Shape;
const folder = mkdtempSync(join(tmpdir(), 'jarvis-bench-'));
const system: System = await (await import(module)).open(folder);
const run = system[kind](steps);
let runs = 0;

async function timeRounds(atLeast: { rounds: number; ms: number }): Promise<number[]> {
  const times: number[] = [];
  for (const end = performance.now() + atLeast.ms; times.length < atLeast.rounds || performance.now() < end; ) {
    const start = performance.now();
    const results = await Promise.all(Array.from({ length: runsAtOnce }, () => run(`run-${runs++}`)));
    times.push(performance.now() - start);
    const wrong = results.find((result) => result !== steps);
    if (wrong !== undefined) throw new Error(`${shapeName} gave ${wrong}, not ${steps}`);
  }
  return times;
}

try {
  await timeRounds(WARM_UP);
  const stepsPerSecond = (steps * runsAtOnce * 1000) / median(await timeRounds(TIMED));
  console.log(
    JSON.stringify({ stepsPerSecond, peakMegabytes: process.resourceUsage().maxRSS / 1024 } satisfies Measurement),
  );
} finally {
  await system.close();
  rmSync(folder, { recursive: true });
}
