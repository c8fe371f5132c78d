import { checkOptions, checkValue, type Rule, rules, truncate } from '@jarvis/core/internal';
import { createLlmClient, type LlmClient } from '@jarvis/llm';
import { describeFailure } from '../program/run-program.ts';
import { askForCode, checkClient, DEFAULT_ATTEMPTS, GENERATE_FIELDS, type GenerateOptions } from './ask-for-code.ts';

/** The three fields about the error are those of an `ExecutionResult`. */
export interface RepairOptions extends GenerateOptions {
  error: string;
  errorType?: string;
  errorLine?: number;
  /** What the code is meant to do. */
  task?: string;
}

export interface AutoRepair {
  /** A changed program that parses. It has not been run. */
  repair(code: string, options: RepairOptions): Promise<string>;
}

const LONGEST_ERROR = 4000;
const FIELDS: Record<keyof RepairOptions, Rule> = {
  ...GENERATE_FIELDS,
  error: rules.required(rules.text),
  errorType: rules.text,
  errorLine: rules.count,
  task: rules.text,
};

/** `maxAttempts` is how often one `repair()` may ask the model. */
export function createAutoRepair(
  llm: LlmClient = createLlmClient(),
  limits: { maxAttempts?: number } = {},
): AutoRepair {
  checkClient('createAutoRepair()', llm);
  checkOptions('The second argument of createAutoRepair()', limits, { maxAttempts: rules.count });
  const { maxAttempts = DEFAULT_ATTEMPTS } = limits;
  return {
    async repair(code: string, options: RepairOptions): Promise<string> {
      checkValue('The code to repair', code, rules.name);
      checkOptions('The second argument of repair()', options, FIELDS);
      const { error, errorType: type = 'Error', errorLine: line, ...request } = options;
      const failure = describeFailure({ type, message: truncate(error, LONGEST_ERROR), line }, code);
      return askForCode(llm, { ...request, broken: { code, failure } }, maxAttempts);
    },
  };
}
