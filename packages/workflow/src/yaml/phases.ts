import { didYouMean, JarvisError } from '@jarvis/core/internal';
import { type DefinedStep, inOrder } from '../graph/definition.ts';
import { referencesIn } from '../graph/references.ts';
import { PHASE_KEYS } from './keys.ts';
import type { Located, Section } from './section.ts';

/** One entry under `workflow`. It runs as the step whose id is its name. */
export interface WorkflowPhase {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** An agent's role, capability or id. */
  readonly assign: string;
  /** By name, also where the file gives a title. */
  readonly dependsOn: readonly string[];
  readonly initialState: Readonly<Record<string, unknown>>;
}

/** A phase, with the place in the file that it came from. */
export interface ReadPhase {
  phase: WorkflowPhase;
  section: Section;
}

export function readPhases(workflow: Section): ReadPhase[] {
  const drafts = workflow.keys.flatMap((name) => {
    if (name.trim() === '') workflow.source.refuse(workflow.offsetOf(name), 'This phase has no name. Give it one.');
    const section = workflow.section(name);
    return section ? { phase: readPhase(name, section), section } : [];
  });
  const names = new Set(workflow.keys);
  const byTitle = new Map<string, string[]>();
  for (const { phase } of drafts) {
    if (!byTitle.get(phase.title)?.push(phase.name)) byTitle.set(phase.title, [phase.name]);
  }

  const phases = drafts.map(({ phase, section }) => {
    const dependsOn = new Set([...declaredBy(section, names, byTitle), ...referredToBy(phase, section, names)]);
    return { phase: { ...phase, dependsOn: [...dependsOn] }, section };
  });
  refuseCycle(phases);
  return phases;
}

/** The run's input is laid over the phase's own state. */
export function stepOf(phase: WorkflowPhase, input: Record<string, unknown> = {}): DefinedStep {
  const { name, assign, description, title, initialState, dependsOn } = phase;
  const task = description.trim() ? description : title;
  return { id: name, agent: assign, task, params: { ...initialState, ...input }, dependsOn: [...dependsOn] };
}

function readPhase(name: string, section: Section): WorkflowPhase {
  section.expect(PHASE_KEYS).require('assign', 'assign: researcher');
  const [first, second] = section.names('assign');
  if (second) {
    const message = `A list under "${section.path}.assign" is not acted on yet: only "${first?.text}" does the phase.`;
    section.source.warn(second.offset, message);
  }
  return {
    name,
    title: section.text('title')?.trim() || name.replaceAll('_', ' ').replace(/(?<=^| )./gu, (it) => it.toUpperCase()),
    description: section.text('description') ?? '',
    assign: first?.text ?? '',
    dependsOn: [],
    initialState: section.data('initial_state') ?? {},
  };
}

function declaredBy(section: Section, names: Set<string>, byTitle: Map<string, string[]>): string[] {
  return section.names('depends_on').flatMap(({ text, offset }: Located) => {
    const matches = names.has(text) ? [text] : (byTitle.get(text) ?? []);
    if (matches.length === 1) return matches;
    const fault =
      matches.length > 1
        ? `which is the title of ${matches.length} phases. Use the name of one, such as "${matches[0]}".`
        : `but there is no such phase.${didYouMean(text, names)}`;
    return section.source.refuse(offset, `"${section.path}" depends on "${text}", ${fault}`) ?? [];
  });
}

function referredToBy(phase: WorkflowPhase, section: Section, names: Set<string>): string[] {
  return referencesIn(stepOf(phase).task).filter((name) => {
    if (names.has(name)) return true;
    return section.source.refuse(
      section.offsetOf('description'),
      `"${section.path}" refers to {${name}.result}, but there is no such phase.${didYouMean(name, names)} ` +
        `If that is meant as text, write {{${name}.result}}.`,
    );
  });
}

function refuseCycle(phases: readonly ReadPhase[]): void {
  // A phase that could not be read would look like a dependency that is never met.
  const readable = new Map(phases.map(({ phase, section }) => [phase.name, section]));
  const steps = phases.map(({ phase }) => ({
    ...stepOf(phase),
    dependsOn: phase.dependsOn.filter((name) => readable.has(name)),
  }));
  try {
    inOrder(steps);
  } catch (error) {
    const cycle = error instanceof JarvisError ? (error.details?.cycle as string[] | undefined) : undefined;
    const section = readable.get(cycle?.[0] ?? '');
    if (!cycle || !section) throw error;
    const message = `The phases depend on each other in a cycle: ${cycle.join(' → ')}. Remove one of these dependencies.`;
    section.source.refuse(section.offsetOf('depends_on'), message);
  }
}
