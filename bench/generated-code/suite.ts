import { type Findings, figure, measureApart, median, percentile } from '../report.ts';
import type { Measurement } from './measure.ts';

const ENGINES = ['isolated-vm', 'quickjs'];
const MOST_CALL_MS = 5;
const MOST_TASK_MS = 10;

export function generatedCode(): Findings {
  const measured = ENGINES.map((engine) => {
    console.error(`Measuring: generated code on ${engine}`);
    return { engine, ...measureApart<Measurement>('generated-code/measure.ts', [engine]) };
  });
  const cell = (times: number[]): string => `${figure(median(times))} ms (${figure(percentile(times, 0.95))})`;
  return {
    title: 'Generated code: median (and 95th percentile)',
    rows: [
      ['Engine', 'A warm sandbox call', 'A reused task', 'Model calls'],
      ...measured.map(({ engine, callMs, taskMs, modelCalls }) => [
        engine,
        cell(callMs),
        cell(taskMs),
        String(modelCalls),
      ]),
    ],
    targets: measured.flatMap(({ engine, callMs, taskMs, modelCalls }) => [
      { name: `A warm call takes under ${MOST_CALL_MS} ms on ${engine}`, isMet: median(callMs) < MOST_CALL_MS },
      {
        name: `A reused task takes under ${MOST_TASK_MS} ms and no model call on ${engine}`,
        isMet: median(taskMs) < MOST_TASK_MS && modelCalls === 0,
      },
    ]),
  };
}
