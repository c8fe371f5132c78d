// Times warm sandbox calls and reused tasks on the engine named as the argument, and prints the result as JSON.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Settings } from '@jarvis/core';
import { AutoAgent } from '@jarvis/kernel';
import { Mesh } from '@jarvis/mesh';
import { createSandboxExecutor } from '@jarvis/sandbox';
import { ScriptedModel } from '@jarvis/testing';

export interface Measurement {
  callMs: number[];
  taskMs: number[];
  /** While the tasks were warmed up and timed. */
  modelCalls: number;
}

const WARM_UP = 200;
const TIMED = 500;
const CODE = 'result = params.rows.reduce((sum, row) => sum + row, 0)';
const params = { rows: [1, 2, 3, 4] };

async function timesOf(work: () => Promise<{ output?: unknown } | undefined>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < WARM_UP + TIMED) {
    const start = performance.now();
    const result = await work();
    times.push(performance.now() - start);
    if (result?.output !== 10) throw new Error(`The code gave ${JSON.stringify(result)}`);
  }
  return times.slice(WARM_UP);
}

const sandboxEngine = process.argv[2] as Settings['sandboxEngine'];
const executor = createSandboxExecutor({ config: { sandboxEngine } });
const callMs = await timesOf(() => executor.execute(CODE, { params }));
await executor.close();

const dataDir = mkdtempSync(join(tmpdir(), 'jarvis-bench-'));
const model = await ScriptedModel.start(() => ({ toolCalls: [{ name: 'write_code', input: { code: CODE } }] }));
const mesh = new Mesh({ ...model.settings, dataDir, sandboxEngine });
mesh.add(
  new AutoAgent({
    role: 'analyst',
    capabilities: ['analysis'],
    systemPrompt: 'You analyse orders.',
    defaultKernelRole: 'coder',
  }),
);
await mesh.start();
const solve = async (): Promise<{ output?: unknown } | undefined> =>
  (await mesh.workflow([{ agent: 'analyst', task: 'Total the rows', params }]))[0];
await solve();
const callsToWriteIt = model.requests.length;
const taskMs = await timesOf(solve);
await mesh.stop();
await model.close();
rmSync(dataDir, { recursive: true });

console.log(
  JSON.stringify({ callMs, taskMs, modelCalls: model.requests.length - callsToWriteIt } satisfies Measurement),
);
