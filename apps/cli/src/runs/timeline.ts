import type { StepDetails } from '@jarvis/workflow';
import { count, dollars, duration, moment } from '../terminal/format.ts';
import { cyan, dim, fit, green, type Line, pad, printable, red, widthOf, yellow } from '../terminal/text.ts';
import type { Row } from './timeline-rows.ts';

interface Span {
  from: number;
  to: number;
}

const LOOKS: Record<StepDetails['status'], [mark: string, colour: typeof dim]> = {
  success: ['✓', green],
  skipped: ['✓', dim],
  running: ['▸', cyan],
  waiting: ['…', yellow],
  yield: ['…', yellow],
  retrying: ['↻', yellow],
  failure: ['✗', red],
  timeout: ['✗', red],
  blocked: ['-', dim],
  cancelled: ['-', dim],
};
const NARROWEST = 40;
// The mark, the two edges of the bar, and the spaces between the columns.
const FRAME = 11;

/** One line for each row, none wider than `columns`, with a bar that shows when in the span the step was open. */
export function drawTimeline(rows: readonly Row[], span: Span, columns: number): Line[] {
  const steps = rows.flatMap((row) => ('step' in row ? row : []));
  const widest = (textOf: (row: (typeof steps)[number]) => string): number =>
    steps.reduce((most, row) => Math.max(most, widthOf(textOf(row))), 0);
  const timeWidth = widest(({ step }) => duration(step.elapsedMs));
  const room = Math.max(NARROWEST, columns) - FRAME - timeWidth;
  const nameWidth = Math.min(widest(nameOf), Math.floor(room * 0.4));
  const noteWidth = Math.min(
    widest(({ step }) => noteOn(step)),
    Math.floor((room - nameWidth) * 0.6),
  );
  const barWidth = room - nameWidth - noteWidth;

  return rows.map((row) => {
    if ('leftOut' in row) return dim(`    ${'  '.repeat(row.depth)}… ${count(row.leftOut, 'more step')} (--all)`);
    const { step } = row;
    const [mark, colour] = LOOKS[step.status];
    const name = pad(fit(printable(nameOf(row)), nameWidth), nameWidth);
    const note = fit(printable(noteOn(step)), noteWidth);
    const bar = [dim('│'), colour(barOf(step, span, barWidth)), dim('│')];
    return [
      '  ',
      colour(mark),
      ' ',
      name,
      ' ',
      bar,
      ' ',
      duration(step.elapsedMs).padStart(timeWidth),
      note && dim(`  ${note}`),
    ];
  });
}

function nameOf({ depth, step }: { depth: number; step: StepDetails }): string {
  return '  '.repeat(depth) + step.stepId;
}

/** A step takes one cell at least, unless it lies before the span, as one that a fork has kept does. */
function barOf(
  { startedAt, elapsedMs, status, isWait, inherited }: StepDetails,
  { from, to }: Span,
  width: number,
): string {
  const start = Number(startedAt);
  if (inherited || start + elapsedMs < from) return ' '.repeat(width);
  const cellAt = (time: number): number => (Math.max(0, time - from) / Math.max(1, to - from)) * width;
  const first = Math.min(width - 1, Math.round(cellAt(start)));
  const end = Math.min(width, Math.max(first + 1, Math.round(cellAt(start + elapsedMs))));
  const fill = isWait || status === 'waiting' || status === 'retrying' ? '░' : '█';
  return (' '.repeat(first) + fill.repeat(end - first)).padEnd(width);
}

function noteOn(step: StepDetails): string {
  const { stepId, status, agent, attempt, until, costUsd, childId, inherited, isUndone, decided, error } = step;
  const state = status === 'success' || status === 'failure' ? undefined : status;
  return [
    inherited && 'kept',
    isUndone && 'undone',
    decided && (decided.decision === 'expired' ? 'expired' : `${decided.decision} by ${decided.resolvedBy}`),
    until ? `${status === 'retrying' ? 'next attempt' : 'until'} ${moment(until)}` : state,
    costUsd > 0 && dollars(costUsd),
    attempt > 1 && `attempt ${attempt}`,
    agent !== stepId && agent,
    error,
    childId && `run ${childId}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
