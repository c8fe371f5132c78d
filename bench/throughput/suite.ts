import { execSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Findings, figure, measureApart } from '../report.ts';
import type { Measurement } from './measure.ts';
import { SHAPES } from './shapes.ts';

const LEAST_RATIO = 5;
const MOST_GROWTH = 1.2;

export function throughput(): Findings {
  installPeers();
  const measured = SHAPES.map(({ name }) => {
    console.error(`Measuring: ${name}`);
    const measure = (module: string): Measurement => measureApart('throughput/measure.ts', module, name);
    const [ours, theirs] = [measure('./jarvis-graph.ts'), measure('../peers/langgraph.js')];
    return { name, ours, theirs, ratio: ours.stepsPerSecond / theirs.stepsPerSecond };
  });
  const [short = 0, long = 0] = measured.map(({ ours }) => 1e6 / ours.stepsPerSecond);
  const cell = ({ stepsPerSecond, peakMegabytes }: Measurement): string =>
    `${figure(stepsPerSecond)} (${figure(peakMegabytes)} MB)`;

  return {
    title: 'Steps a second (and peak memory)',
    rows: [
      ['Shape', 'JarvisCore', 'LangGraph.js', 'Ratio'],
      ...measured.map(({ name, ours, theirs, ratio }) => [name, cell(ours), cell(theirs), `${ratio.toFixed(1)}×`]),
    ],
    targets: [
      {
        name: `At least ${LEAST_RATIO} times LangGraph.js on every shape`,
        isMet: measured.every(({ ratio }) => ratio >= LEAST_RATIO),
      },
      {
        name: `A step costs the same in a chain of 1,000 (${figure(long)} µs) as in one of 100 (${figure(short)} µs)`,
        isMet: long <= short * MOST_GROWTH,
      },
    ],
  };
}

/** One of them is a native module, so another Node version needs another install. */
function installPeers(): void {
  const cwd = join(import.meta.dirname, '../peers');
  const stampFile = join(cwd, 'node_modules/.installed-for');
  const stamp = process.versions.modules + readFileSync(join(cwd, 'package.json'), 'utf8');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  console.error('Installing the systems to compare with. Where their SQLite has to be compiled, this takes minutes.');
  rmSync(dirname(stampFile), { recursive: true, force: true });
  const env = { ...process.env, npm_config_nodedir: headersOfThisNode() };
  execSync('npm install --no-package-lock --no-audit --no-fund --loglevel=error', {
    cwd,
    env,
    stdio: ['ignore', 2, 2],
  });
  writeFileSync(stampFile, stamp);
}

/** npm may be set to compile against the machine's Node, which is not the one that the repository pins. */
function headersOfThisNode(): string | undefined {
  const home = dirname(dirname(process.execPath));
  const folders = [home, join(home, `node_modules/node-${process.platform}-${process.arch}`)];
  return folders.find((folder) => existsSync(join(folder, 'include/node')));
}
