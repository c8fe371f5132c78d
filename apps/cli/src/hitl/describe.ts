import type { FormField, HumanRequest, Resolution } from '@jarvis/core';
import { toJson, toText } from '@jarvis/core/internal';
import { describeReplaced, fieldOf, takesYesOrNo } from '@jarvis/workflow/internal';
import { moment } from '../terminal/format.ts';
import { bold, cyan, dim, green, type Line, paragraph, red, yellow } from '../terminal/text.ts';
import { isNumbered } from './typed.ts';

// What an agent wrote stands behind a bar, so that it cannot pass for another request or for a command to copy.
const QUOTED = '  │ ';

/** All that a person needs to decide. The input of a tool call is never cut. */
export function describeRequest(request: HumanRequest): Line[] {
  const { id, title, urgency, category, agent, rootRunId, path, createdAt, expiresAt, context } = request;
  const facts = [
    category,
    agent && `from ${agent}`,
    rootRunId && `run ${[rootRunId, ...path].join(' › ')}`,
    moment(createdAt),
    expiresAt && `until ${moment(expiresAt)}`,
  ];
  const texts = [contentOf(request), ...Object.entries(context).map(([key, value]) => `${key}: ${toText(value)}`)];
  const mark = urgency === 'high' || urgency === 'critical' ? red : dim;
  return [
    [cyan(id), mark(urgency === 'normal' ? '' : ` [${urgency}]`), '  ', bold(title)],
    dim(`  ${facts.filter(Boolean).join(' · ')}`),
    ...(request.replaces ? [yellow(`  This ${describeReplaced(request.replaces)}`)] : []),
    ...texts.filter(Boolean).flatMap((text) => paragraph(text).map((line) => [dim(QUOTED), line])),
    ...describeChoices(request),
  ];
}

export function howToAnswer(request: HumanRequest): Line[] {
  const { id, responseType = '', fields = {} } = request;
  if (takesYesOrNo(request)) return [`  jarvis hitl approve ${id}`, `  jarvis hitl reject ${id}`];
  return [
    ...Object.entries(fields).map(([name, spec]) => {
      const field = fieldOf(spec);
      return [dim(QUOTED), name, field.label ? `: ${field.label}` : '', dim(` (${describeField(field)})`)];
    }),
    `  jarvis hitl respond ${id} ${responseType === 'form' ? 'JSON' : responseType.toUpperCase()}`,
  ];
}

export function describeField({ type, choices, required = true }: FormField): string {
  const takes = choices?.join('/') ?? { string: 'text', number: 'number', boolean: 'y/n' }[type];
  return required ? takes : `${takes}, optional`;
}

export function describeEnd({ title }: HumanRequest, resolution: Resolution): Line {
  const { decision } = resolution;
  const colour = decision === 'approved' || decision === 'answered' ? green : yellow;
  return [colour(`"${title}" ${outcomeOf(resolution)}`)];
}

export function describeLateness({ title }: HumanRequest, resolution: Resolution): Line {
  return [
    yellow('Too late: '),
    `"${title}" ${outcomeOf(resolution)} That stands, since ${moment(resolution.resolvedAt)}.`,
  ];
}

/** The content of a tool's approval ends with the input, unless that was cut. */
function contentOf({ content, toolCall }: HumanRequest): string {
  if (!toolCall) return content;
  const input = toJson(toolCall.input, 2).replace(/^/gm, '    ');
  return content.endsWith(input) ? content : `${content}\n\nThe whole input:\n\n${input}`;
}

function outcomeOf({ decision, value, resolvedBy, reason }: Resolution): string {
  if (decision === 'expired') return 'has expired.';
  const answer = decision === 'answered' ? ` with ${toJson(value)}` : '';
  return `was ${decision}${answer} by ${resolvedBy}${reason && ` (${reason})`}.`;
}

function describeChoices(request: HumanRequest): Line[] {
  const { choices = [] } = request;
  if (takesYesOrNo(request) && !choices.some(({ label, description }) => label || description)) return [];
  const hasNumbers = isNumbered(request);
  return choices.map(({ value, label, description }, index) => [
    dim(QUOTED),
    hasNumbers ? `${index + 1}. ` : '- ',
    bold(value),
    label ? `  ${label}` : '',
    dim(description ? `  ${description}` : ''),
  ]);
}
