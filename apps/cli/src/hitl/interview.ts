import type { HumanRequest } from '@jarvis/core';
import { hasCode } from '@jarvis/core/internal';
import { fieldOf, takesYesOrNo, verdictOf } from '@jarvis/workflow/internal';
import type { Output } from '../terminal/output.ts';
import type { Prompt } from '../terminal/prompt.ts';
import { bold, dim, type Line, red } from '../terminal/text.ts';
import { describeField } from './describe.ts';
import { answerOf } from './typed.ts';

const LABELS = { confirm: 'Confirm?', choice: 'Choice:', text: 'Answer:', form: 'Answer as JSON:' };

/** Asks until the answer is one that the request takes. Gives nothing if the prompt is closed first. */
export async function interview(request: HumanRequest, prompt: Prompt, output: Output): Promise<unknown> {
  const ask = async (question: Line, read: (text: string) => unknown): Promise<unknown> => {
    for (;;) {
      const text = await prompt.ask(['  ', question, ' ']);
      if (text === undefined) return undefined;
      try {
        return read(text);
      } catch (error) {
        if (!hasCode(error, 'INVALID_RESPONSE')) throw error;
        output.print(red(`  ${error.message}`));
      }
    }
  };

  const { fields, responseType } = request;
  if (!fields) {
    const question = [
      bold(responseType ? LABELS[responseType] : 'Approve?'),
      takesYesOrNo(request) ? dim(' (y/n)') : '',
    ];
    return ask(question, (text) => verdictOf(request, answerOf(request, text)).value);
  }
  let form = {};
  for (const [name, spec] of Object.entries(fields)) {
    const field = fieldOf(spec);
    const part = await ask(
      [bold(field.label || name), dim(` (${describeField(field)})`), ':'],
      (text) => verdictOf({ ...request, fields: { [name]: field } }, { [name]: text }).value,
    );
    if (part === undefined) return undefined;
    form = { ...form, ...(part as object) };
  }
  return form;
}
