import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { type Findings, figure, measureApart } from '../report.ts';
import type { Measurement } from './measure.ts';
import { SHAPES } from './shapes.ts';

const LEAST_RATIO = 5;
const MOST_GROWTH = 1.2;

export function throughput(): Findings {
  installPeers();
  const measured = SHAPES.map(({ name }) => {
    console.error(`Measuring: ${name}`);
    const measure = (module: string): Measurement => measureApart('throughput/measure.ts', [module, name]);
    const [graph, code, theirs] = [
      measure('./jarvis-graph.ts'),
      measure('./jarvis-code.ts'),
      measure('../peers/langgraph.js'),
    ];
    return {
      name,
      graph,
      code,
      theirs,
      ratio: Math.min(graph.stepsPerSecond, code.stepsPerSecond) / theirs.stepsPerSecond,
    };
  });
  const [first = 0, last = 0] = measureApart<number[]>('throughput/long-loop.ts', []);
  const cell = ({ stepsPerSecond, peakMegabytes }: Measurement): string =>
    `${figure(stepsPerSecond)} (${figure(peakMegabytes)} MB)`;
  const sameCost = (kind: 'graph' | 'code'): Findings['targets'][number] => {
    const [short = 0, long = 0] = measured.map((shape) => 1e6 / shape[kind].stepsPerSecond);
    const name = `A ${kind} step costs the same in a chain of 1,000 (${figure(long)} µs) as in one of 100 (${figure(short)} µs)`;
    return { name, isMet: long <= short * MOST_GROWTH };
  };

  return {
    title: 'Steps a second (and peak memory)',
    rows: [
      ['Shape', 'Graph workflow', 'Code workflow', 'LangGraph.js', 'The slower of ours to theirs'],
      ...measured.map(({ name, graph, code, theirs, ratio }) => [
        name,
        ...[graph, code, theirs].map(cell),
        `${ratio.toFixed(1)}×`,
      ]),
    ],
    targets: [
      {
        name: `At least ${LEAST_RATIO} times LangGraph.js on every shape`,
        isMet: measured.every(({ ratio }) => ratio >= LEAST_RATIO),
      },
      sameCost('graph'),
      sameCost('code'),
      {
        name: `The last 500 steps of a loop of 5,000 (${figure(last)} µs) take at most twice the first (${figure(first)} µs)`,
        isMet: last <= first * 2,
      },
    ],
  };
}

/** better-sqlite3 is held at 13, which ships binaries. The 12 that LangGraph.js asks for aborts on Node 24. */
function installPeers(): void {
  const cwd = join(import.meta.dirname, '../peers');
  execSync('npm install --no-package-lock --no-audit --no-fund --loglevel=error', { cwd, stdio: ['ignore', 2, 2] });
}
