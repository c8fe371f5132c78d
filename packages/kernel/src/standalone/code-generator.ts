import type { Task } from '@jarvis/core';
import { checkOptions, checkValue, isRecord, rules } from '@jarvis/core/internal';
import { createLlmClient, type LlmClient } from '@jarvis/llm';
import { askForCode, checkClient, DEFAULT_ATTEMPTS, GENERATE_FIELDS, type GenerateOptions } from './ask-for-code.ts';

/** An agent's task, of which only the text is needed. */
type TaskLike = Pick<Task, 'task'> & Pick<GenerateOptions, 'context' | 'params'>;

export interface CodeGenerator {
  /** JavaScript for `createSandboxExecutor().execute()`. Its syntax has been checked, and it has not been run. */
  generate(task: string | TaskLike, options?: GenerateOptions): Promise<string>;
}

export function createCodeGenerator(llm: LlmClient = createLlmClient()): CodeGenerator {
  checkClient('createCodeGenerator()', llm);
  return {
    async generate(given: string | TaskLike, options: GenerateOptions = {}): Promise<string> {
      const { task, ...own } = isRecord(given) ? given : ({ task: given } as TaskLike);
      checkValue('The task of generate()', task, rules.name);
      checkOptions('The first argument of generate()', own, { context: rules.object, params: rules.object });
      checkOptions('The second argument of generate()', options, GENERATE_FIELDS);
      const { context = own.context, params = own.params } = options;
      return askForCode(llm, { ...options, task, context, params }, DEFAULT_ATTEMPTS);
    },
  };
}
