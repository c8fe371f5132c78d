// What the script needs to keep `workflow_graph:` and `step_output:`, the copies that people read with redis-cli.
import type { AgentReply, TraceEvent } from '@jarvis/core';
import { decode, type JournalRecord, type NewRun, toJson } from '@jarvis/core/internal';

interface ShownGraph {
  at: string;
  /** `rest` is the step's JSON after its status and time. */
  steps: { step: string; rest: string }[];
}

interface ShownStep {
  step: string;
  status: string;
  at: string;
  output?: string;
  summary?: string;
}

const LONGEST_OUTPUT_BYTES = 200 * 1024;
const PREVIEW_LENGTH = 2000;
const STATUSES: Partial<Record<JournalRecord['kind'], string>> = {
  done: 'completed',
  failed: 'failed',
  retrying: 'waiting',
};

export function shownGraph({ input, options }: Pick<NewRun, 'input' | 'options'>, at: number): ShownGraph | undefined {
  if (!options.includes('"graph"') || decode<{ kind?: string }>(options).kind !== 'graph') return undefined;
  const steps = decode<{ id: string; dependsOn: string[]; agent: string; task: string }[]>(input);
  return {
    at: new Date(at).toISOString(),
    steps: steps.map(({ id, dependsOn, agent, task }) => ({
      step: id,
      rest: JSON.stringify({ depends_on: dependsOn, agent, task }).slice(1),
    })),
  };
}

/** For a step of the run's own that an agent did. Its key is its name, with some characters escaped. */
export function shownStep({ key, kind, agent, value, at }: JournalRecord): ShownStep | undefined {
  const status = STATUSES[kind];
  if (agent === undefined || status === undefined || /[/!]/.test(key)) return undefined;
  const step = key.replace(/%[0-7][0-9a-f]/g, decodeURIComponent);
  const shown = { step, status, at: new Date(at).toISOString() };
  if (kind !== 'done') return shown;
  const { output = null, summary = '' } = decode<AgentReply>(value);
  return { ...shown, output: shortened(toJson(output)), summary: String(summary) };
}

/** The steps that have started, and are still at work at the end of these events. */
export function startedSteps(lines: string): ShownStep[] {
  if (!lines.includes('"step_claimed"')) return [];
  const started = new Map<string, ShownStep>();
  for (const line of lines.split('\n')) {
    if (!line.includes('"type":"step_')) continue;
    const { type, step_id: step, timestamp }: TraceEvent = JSON.parse(line);
    if (step === null) continue;
    if (type === 'step_claimed') started.set(step, { step, status: 'in_progress', at: timestamp });
    else if (type === 'step_complete' || type === 'step_failed') started.delete(step);
  }
  return [...started.values()];
}

function shortened(json: string): string {
  const bytes = Buffer.byteLength(json);
  if (bytes <= LONGEST_OUTPUT_BYTES) return json;
  return JSON.stringify({
    _overflow: true,
    _size_bytes: bytes,
    _preview: json.slice(0, PREVIEW_LENGTH),
    _note: "The whole output is in the run's journal.",
  });
}
