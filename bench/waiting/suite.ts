import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Findings, figure, measureApart, median, percentile } from '../report.ts';
import type { Measurement } from './measure.ts';

const RUNS = 100_000;
const MOST_MEGABYTES = 200;
const MOST_WAKE_MS = 20;
// After a burst of work V8 keeps what it has grown to, which says nothing of what the runs need.
const SMALL_HEAP = ['--max-semi-space-size=4', '--max-old-space-size=64'];

export function waiting(): Findings {
  console.error(`Measuring: ${figure(RUNS)} waiting workflows`);
  const folder = mkdtempSync(join(tmpdir(), 'jarvis-bench-'));
  const measure = (store: string, role: string, flags: string[] = []): Measurement =>
    measureApart('waiting/measure.ts', [join(folder, store), String(RUNS), role], ['--expose-gc', ...flags]);
  try {
    const [starter, holder, small] = [
      measure('a', 'starts'),
      measure('a', 'holds'),
      measure('b', 'starts', SMALL_HEAP),
    ];
    return {
      title: `${figure(RUNS)} waiting code workflows`,
      rows: [
        ['Process', 'Starts a second', 'Peak memory', 'Live heap', 'Wake: median, 99th percentile, slowest'],
        row('Holds them, after a restart', holder),
        row('Starts and holds them, with a 64 MB heap', small),
        row('Starts and holds them', starter),
      ],
      targets: [
        {
          name: `They are held in under ${MOST_MEGABYTES} MB (the first two rows)`,
          isMet: Math.max(holder.peakMegabytes, small.peakMegabytes) < MOST_MEGABYTES,
        },
        {
          name: `Each wakes in under ${MOST_WAKE_MS} ms`,
          isMet: [starter, holder, small].every(({ wakeMs }) => Math.max(...wakeMs) < MOST_WAKE_MS),
        },
      ],
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function row(name: string, { startsPerSecond, peakMegabytes, liveHeapMegabytes, wakeMs }: Measurement): string[] {
  const wakes = [median(wakeMs), percentile(wakeMs, 0.99), Math.max(...wakeMs)].map(figure).join(', ');
  return [
    name,
    startsPerSecond ? figure(startsPerSecond) : '',
    `${figure(peakMegabytes)} MB`,
    `${figure(liveHeapMegabytes)} MB`,
    `${wakes} ms`,
  ];
}
