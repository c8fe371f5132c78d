import type { StepResult, TraceEvent } from '@jarvis/core';
import { toJson } from '@jarvis/core/internal';
import { duration } from '../terminal/format.ts';
import { showLive } from '../terminal/live-area.ts';
import { out } from '../terminal/output.ts';
import { cyan, dim, fit, green, type Line, pad, red, widthOf, yellow } from '../terminal/text.ts';

export interface ShownStep {
  id: string;
  agent: string;
}

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const WIDEST_NAME = 32;
const LONGEST_EVENT = 400;
const MARKS = {
  started: dim('·'),
  done: green('✓'),
  kept: green('✓'),
  retrying: yellow('↻'),
  failed: red('✗'),
  blocked: dim('-'),
  cancelled: yellow('-'),
};

/** Shows how a run's steps fare: in place on a terminal, and as one plain line for each change elsewhere. */
export class Progress {
  readonly #agents: Map<string, string>;
  readonly #widths: { id: number; agent: number };
  readonly #isVerbose: boolean;
  readonly #startedAt = new Map<string, number>();
  readonly #ended = new Set<string>();
  readonly #hide: (() => void) | undefined;

  constructor(steps: readonly ShownStep[], isVerbose = false) {
    const widest = (field: keyof ShownStep): number =>
      steps.reduce((most, step) => Math.min(WIDEST_NAME, Math.max(most, widthOf(step[field]))), 0);
    this.#agents = new Map(steps.map(({ id, agent }) => [id, agent]));
    this.#widths = { id: widest('id'), agent: widest('agent') };
    this.#isVerbose = isVerbose;
    this.#hide = out.isTerminal ? showLive((frame) => this.#liveLines(frame)) : undefined;
  }

  note({ type, step_id: id, data, timestamp }: TraceEvent): void {
    if (this.#isVerbose) out.print(dim(`    ${timestamp} ${type} ${id ?? '-'} ${fit(toJson(data), LONGEST_EVENT)}`));
    if (id === null || data.name !== id) return;
    if (type === 'step_claimed') {
      this.#startedAt.set(id, Date.parse(timestamp));
      if (!out.isTerminal) this.#print('started', id);
    } else if (type === 'error_recovery') this.#print('retrying', id, yellow(String(data.error)));
    else if (type === 'step_complete') this.#end('done', id, dim(duration(Number(data.elapsed_ms))));
    else if (type === 'step_failed') this.#end('failed', id, red(String(data.error)));
  }

  keep(ids: readonly string[]): void {
    for (const id of ids) this.#end('kept', id, dim('done earlier'));
  }

  /** Takes the live lines away, and adds a line for each step whose end was not seen. */
  close(results: readonly StepResult[] = []): void {
    this.#hide?.();
    for (const { stepId, status, error = '', elapsedMs, metadata } of results) {
      if (this.#ended.has(stepId)) continue;
      if (status === 'blocked') this.#end(status, stepId, dim('not run, as a dependency did not succeed'));
      else if (status === 'cancelled') this.#end(status, stepId, yellow(error));
      else if (status !== 'success' && status !== 'skipped') this.#end('failed', stepId, red(error));
      else if (metadata.replayed) this.keep([stepId]);
      else this.#end('done', stepId, dim(duration(elapsedMs)));
    }
  }

  #end(state: keyof typeof MARKS, id: string, detail: Line): void {
    this.#startedAt.delete(id);
    this.#ended.add(id);
    this.#print(state, id, detail);
  }

  #print(state: keyof typeof MARKS, id: string, detail?: Line): void {
    out.print(this.#row(out.isTerminal ? MARKS[state] : pad(state, 'cancelled'.length), id, detail));
  }

  #row(mark: Line, id: string, detail?: Line): Line {
    const agent = dim(this.#agents.get(id) ?? '');
    const rest = detail ? [pad(agent, this.#widths.agent), '  ', detail] : agent;
    return ['  ', mark, ' ', pad(id, this.#widths.id), '  ', rest];
  }

  #liveLines(frame: number): Line[] {
    const spinner = cyan(SPINNER.charAt(frame % SPINNER.length));
    return [...this.#startedAt].map(([id, at]) => this.#row(spinner, id, dim(duration(Math.max(0, Date.now() - at)))));
  }
}
