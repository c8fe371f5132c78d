import { type DecisionOptions, type DecisionResult, type Hitl, type HumanRequest, JarvisError } from '@jarvis/core';
import { takesYesOrNo } from '@jarvis/workflow/internal';
import { defineCommand, EXIT, type ExitCode, usageError } from '../command.ts';
import { hasStore, JSON_OPTION, lookElsewhere, storePlace, withMesh } from '../runs/stored-runs.ts';
import { err, out } from '../terminal/output.ts';
import { describeEnd, describeLateness } from './describe.ts';
import { answerOf, osUser } from './typed.ts';

const OPTIONS = {
  reason: { value: 'TEXT', help: 'Why. It is recorded, and the agent is told' },
  by: { value: 'NAME', help: 'Who decides. By default, your user name' },
  ...JSON_OPTION,
} as const;

export const approve = defineCommand({
  summary: 'Approve a request, or say yes to a confirm',
  operands: ['ID'],
  options: OPTIONS,
  run: ([id = ''], options) =>
    decide(id, options, (hitl, request, given) => {
      if (takesYesOrNo(request) || request.resolution) return hitl.resolve(id, 'approved', given);
      const message = `"${request.title}" is a question that takes no yes or no. Use jarvis hitl respond ${id} ANSWER.`;
      throw new JarvisError('INVALID_RESPONSE', message);
    }),
});

export const reject = defineCommand({
  summary: 'Reject a request, say no to a confirm, or cancel another question',
  operands: ['ID'],
  options: OPTIONS,
  run: ([id = ''], options) =>
    decide(id, options, (hitl, request, given) =>
      takesYesOrNo(request) ? hitl.resolve(id, 'rejected', given) : hitl.cancel(id, given),
    ),
});

export const respond = defineCommand({
  summary: 'Answer a question. A form takes a JSON object',
  operands: ['ID', 'ANSWER'],
  options: OPTIONS,
  run: ([id = '', text = ''], options) =>
    decide(id, options, (hitl, request, given) =>
      hitl.respond(id, request.resolution ? text : answerOf(request, text), given),
    ),
});

async function decide(
  id: string,
  { reason, by = osUser(), json }: DecisionOptions & { json?: boolean },
  act: (hitl: Hitl, request: HumanRequest, options: DecisionOptions) => Promise<DecisionResult>,
): Promise<ExitCode> {
  if (by.trim() === '') throw usageError('--by needs a name.');
  if (!hasStore()) throw notFound(id);
  return withMesh(async ({ hitl }) => {
    const request = await hitl.get(id);
    if (!request) throw notFound(id);
    const result = await act(hitl, request, { reason, by });
    const isFirst = result.status === 'resolved';
    if (json) out.printJson(result);
    else if (isFirst) out.print(describeEnd(request, result.resolution));
    if (!isFirst) err.print(describeLateness(request, result.resolution));
    return isFirst ? EXIT.success : EXIT.failure;
  });
}

function notFound(id: string): JarvisError {
  const message = `There is no request "${id}" in ${storePlace()}. See jarvis hitl list, or ${lookElsewhere()}.`;
  return new JarvisError('REQUEST_NOT_FOUND', message);
}
