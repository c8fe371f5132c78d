import { checkOptions, JarvisError, messageOf, type Rule, rules } from '@jarvis/core/internal';
import { Cron } from 'croner';

interface TriggerBase {
  /** What the trigger's state is stored under. By default, its pattern or its event. */
  name?: string;
  /** While the run of the firing before is unfinished: start another (`allow`, the default), drop this one, or queue it. */
  deduplication?: 'allow' | 'skip' | 'queue';
}

export interface CronTrigger extends TriggerBase {
  /** Five fields, or six with seconds first. */
  cron: string;
  /** An IANA name such as `Europe/Oslo`. Default `UTC`. */
  timezone?: string;
  /** The run's input, or a function of the time for which it was due. By default `{ scheduledAt }`. */
  input?: ((scheduledAt: Date) => unknown) | object | string | number | boolean | null;
  /** Which of the firings that fell while no process was running are made up for. Default `latest`. */
  catchUp?: 'latest' | 'all' | 'none';
}

export interface EventTrigger extends TriggerBase {
  /** The name given to `mesh.emit()`. The payload is the run's input. */
  event: string;
  /** Says whether the event is for this workflow. It gets the payload as it was emitted. */
  filter?(payload: never): unknown;
}

export type Trigger = CronTrigger | EventTrigger;

const BASE_FIELDS = { name: rules.name, deduplication: rules.oneOf('allow', 'skip', 'queue') };
const CRON_FIELDS: Record<keyof CronTrigger, Rule> = {
  ...BASE_FIELDS,
  cron: rules.required(rules.name),
  timezone: { expected: 'an IANA time zone such as Europe/Oslo', accepts: isTimeZone },
  input: rules.anything,
  catchUp: rules.oneOf('latest', 'all', 'none'),
};
const EVENT_FIELDS: Record<keyof EventTrigger, Rule> = {
  ...BASE_FIELDS,
  event: rules.required(rules.name),
  filter: rules.callback,
};

export function checkTriggers(workflow: string, triggers: readonly Trigger[]): void {
  const label = `A trigger of the workflow "${workflow}"`;
  const invalid = (problem: string): JarvisError => new JarvisError('INVALID_WORKFLOW', `${label} ${problem}`);
  const names = new Set<string>();
  for (const trigger of triggers) {
    checkOptions(label, trigger, 'event' in Object(trigger) ? EVENT_FIELDS : CRON_FIELDS, 'INVALID_WORKFLOW');
    if (names.has(nameOf(trigger)))
      throw invalid(`has the name "${nameOf(trigger)}", as another has. Give each a name of its own.`);
    names.add(nameOf(trigger));
    if (!('cron' in trigger)) continue;
    try {
      // The library would read it as a date.
      if (trigger.cron.includes(':')) throw new Error('minutes and hours are fields of their own, with no colon');
      if (!scheduleOf(trigger).nextRun(new Date(0))) throw new Error('it never comes due');
    } catch (cause) {
      throw invalid(
        `has the cron pattern "${trigger.cron}", which cannot be used: ${messageOf(cause).replace(/^CronPattern: |\.$/g, '')}. "0 9 * * 1-5" is 9:00 on weekdays.`,
      );
    }
  }
}

export function nameOf(trigger: Trigger): string {
  return trigger.name ?? ('cron' in trigger ? `${trigger.cron} ${trigger.timezone ?? 'UTC'}` : trigger.event);
}

/** A function that gives the trigger's first time after another, or infinity. */
export function timesOf(trigger: CronTrigger): (time: number) => number {
  const schedule = scheduleOf(trigger);
  return (time) => schedule.nextRun(new Date(time))?.getTime() ?? Number.POSITIVE_INFINITY;
}

function scheduleOf({ cron, timezone = 'UTC' }: CronTrigger): Cron {
  return new Cron(cron, { timezone });
}

function isTimeZone(name: unknown): boolean {
  try {
    return typeof name === 'string' && Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}
