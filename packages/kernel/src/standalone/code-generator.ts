import type { Task } from '@jarvis/core';
import { checkOptions, checkValue, isRecord, rules } from '@jarvis/core/internal';
import { createLlmClient, type LlmClient } from '@jarvis/llm';
import type { InternetSearch } from '../search/internet-search.ts';
import { askForCode, checkClient, DEFAULT_ATTEMPTS, GENERATE_FIELDS, type GenerateOptions } from './ask-for-code.ts';

/** An agent's task, of which only the text is needed. */
type TaskLike = Pick<Task, 'task'> & Pick<GenerateOptions, 'context' | 'params'>;

export interface CodeGenerator {
  /** JavaScript for `createSandboxExecutor().execute()`. Its syntax has been checked, and it has not been run. */
  generate(task: string | TaskLike, options?: GenerateOptions): Promise<string>;
}

/** Give it the `searchClient` that the executor has, and its programs may search. */
export function createCodeGenerator(llm: LlmClient = createLlmClient(), searchClient?: InternetSearch): CodeGenerator {
  checkClient('createCodeGenerator()', llm);
  checkValue('The second argument of createCodeGenerator()', searchClient, {
    expected: 'a client from createInternetSearch()',
    accepts: (client) => client === undefined || rules.callback.accepts(Object(client).search),
  });
  return {
    async generate(given: string | TaskLike, options: GenerateOptions = {}): Promise<string> {
      const { task, ...own } = isRecord(given) ? given : ({ task: given } as TaskLike);
      checkValue('The task of generate()', task, rules.name);
      checkOptions('The first argument of generate()', own, { context: rules.object, params: rules.object });
      checkOptions('The second argument of generate()', options, GENERATE_FIELDS);
      const { context = own.context, params = own.params } = options;
      const enableSearch = searchClient !== undefined && options.enableSearch !== false;
      return askForCode(llm, { ...options, task, context, params, enableSearch }, DEFAULT_ATTEMPTS);
    },
  };
}
