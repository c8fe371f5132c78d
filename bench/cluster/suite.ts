import { type Findings, figure, measureApart, median, percentile } from '../report.ts';
import type { Kind } from './ends.ts';

const MOST_RATIO = 3;
const COMPARISONS: { title: string; ours: Kind; bare: Kind; bareTitle: string }[] = [
  { title: 'A step on another node', ours: 'step', bare: 'bullmq', bareTitle: 'a bare BullMQ job' },
  { title: 'A peer request', ours: 'request', bare: 'zeromq', bareTitle: 'a bare ZeroMQ round trip' },
];

export function cluster(): Findings {
  const measured = COMPARISONS.map((comparison) => {
    console.error(`Measuring: ${comparison.title.toLowerCase()}`);
    const [ours, bare] = measureApart<[number[], number[]]>('cluster/measure.ts', [comparison.ours, comparison.bare]);
    return { ...comparison, times: [ours, bare], ratio: median(ours) / median(bare) };
  });
  const cell = (times: number[]): string => `${figure(median(times))} ms (${figure(percentile(times, 0.95))})`;
  return {
    title: 'Between nodes: median (and 95th percentile)',
    rows: [
      ['Round trip', 'JarvisCore', 'The bare library', 'Ratio'],
      ...measured.map(({ title, times, ratio }) => [title, ...times.map(cell), `${figure(ratio)}×`]),
    ],
    targets: measured.map(({ title, bareTitle, ratio }) => ({
      name: `${title} takes at most ${MOST_RATIO} times ${bareTitle}`,
      isMet: ratio <= MOST_RATIO,
    })),
  };
}
