import type { HumanRequest } from '@jarvis/core';
import { isFinished, toJson, truncate } from '@jarvis/core/internal';
import type { Failure, RunDetails, RunListing } from '@jarvis/workflow';
import { count, dollars, duration, moment } from '../terminal/format.ts';
import { bold, cyan, dim, green, type Line, paragraph, red, table, yellow } from '../terminal/text.ts';
import { drawTimeline } from './timeline.ts';
import type { Row } from './timeline-rows.ts';

const COLOURS = { running: cyan, waiting: yellow, completed: green, failed: red, cancelled: dim };
const LONGEST_TEXT = 2000;
const LONGEST_FAILURE = 300;
const MOST_FAILURES = 10;

export function titleOf({ workflow, version }: RunListing): string {
  return version > 1 ? `${workflow} v${version}` : workflow;
}

export function statusOf({ status }: RunListing): Line {
  return COLOURS[status](status);
}

export function describeRun(
  run: RunDetails,
  rows: readonly Row[],
  failures: readonly Failure[],
  { columns, all }: { columns: number; all: boolean },
): Line[] {
  const span = { from: Number(run.createdAt), to: isFinished(run.status) ? Number(run.updatedAt) : Date.now() };
  const facts = [
    `Started ${moment(run.createdAt)}`,
    `${duration(Math.max(0, span.to - span.from))}${isFinished(run.status) ? '' : ' so far'}`,
    run.budgetUsd === undefined
      ? run.costUsd > 0 && dollars(run.costUsd)
      : `${dollars(run.costUsd)} of ${dollars(run.budgetUsd)}`,
    run.parentId && `child of ${run.parentId}`,
    run.forkedFrom && `fork of ${run.forkedFrom}`,
  ];
  const text = (value: string): Line[] => paragraph(all ? value : truncate(value, LONGEST_TEXT), '  ');
  const { output } = run;
  // A graph's output only repeats its steps.
  const hasOutput = run.version > 0 && output !== undefined;
  return [
    [bold(run.id), '  ', titleOf(run), '  ', statusOf(run)],
    dim(facts.filter(Boolean).join(' · ')),
    ...section(undefined, drawTimeline(rows, span, columns)),
    ...section('Waiting for a person', table(run.requests.map(requestRow))),
    ...section('Failed attempts', failureLines(failures, all)),
    ...section('Error', run.error === undefined ? [] : text(`${run.errorCode}: ${run.error}`)),
    ...section('Output', hasOutput ? text(typeof output === 'string' ? output : toJson(output, 2)) : []),
  ];
}

function section(heading: string | undefined, lines: Line[]): Line[] {
  return lines.length === 0 ? [] : ['', ...(heading ? [bold(heading)] : []), ...lines];
}

function requestRow({ id, title, expiresAt }: HumanRequest): Line[] {
  return [cyan(id), [title, dim(expiresAt ? `  until ${moment(expiresAt)}` : '')]];
}

function failureLines(failures: readonly Failure[], all: boolean): Line[] {
  const shown = all ? failures : failures.slice(-MOST_FAILURES);
  const rows = shown.map(({ failedAt, path, attempt, error }) => [
    dim(moment(failedAt)),
    path.join(' › '),
    dim(`attempt ${attempt}`),
    all ? error : truncate(error, LONGEST_FAILURE),
  ]);
  const earlier = failures.length - shown.length;
  return [...(earlier > 0 ? [dim(`  … ${count(earlier, 'earlier one')} (--all)`)] : []), ...table(rows)];
}
