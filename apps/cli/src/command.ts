import { parseArgs } from 'node:util';
import { closestName, didYouMean, JarvisError } from '@jarvis/core/internal';

export const EXIT = { success: 0, failure: 1, usage: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Option {
  /** What the help calls its value. An option without one is a flag. */
  value?: string;
  help: string;
}

type Values<Options> = { [Name in keyof Options]?: Options[Name] extends { value: string } ? string : true };

export interface Command<Options extends Record<string, Option> = Record<string, Option>> {
  summary: string;
  /** As the help shows them. One in brackets may be left out. */
  operands: readonly string[];
  options: Options;
  /** Commands below this one, such as `list` in `jarvis runs list`. */
  actions?: ReadonlyMap<string, Command>;
  run(operands: string[], options: Values<Options>): Promise<ExitCode>;
}

/** Gives `run` the types of the command's own options. */
export function defineCommand<Options extends Record<string, Option>>(command: Command<Options>): Command {
  return command;
}

export function defineGroup(summary: string, actions: Record<string, Command>): Command {
  const run = ([name = '']: string[]): never => {
    throw usageError(`There is no action "${name}".${didYouMean(name, Object.keys(actions))}`);
  };
  return { summary, operands: ['ACTION'], options: {}, actions: new Map(Object.entries(actions)), run };
}

export function usageError(message: string): JarvisError {
  return new JarvisError('INVALID_USAGE', message);
}

export function runCommand(command: Command, args: string[]): Promise<ExitCode> {
  const types = Object.entries(command.options).map(([name, { value }]) => [
    name,
    { type: value ? 'string' : 'boolean' },
  ]);
  // Not strict, so that the messages are ours.
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });

  const values: Record<string, string | true> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const option = Object.hasOwn(command.options, name) ? command.options[name] : undefined;
    if (!option) throw unknownOption(command, args[token.index]?.split('=')[0] ?? rawName);
    if (name in values) throw usageError(`${rawName} is given twice. Give it once.`);
    if (!option.value && value !== undefined) throw usageError(`${rawName} takes no value.`);
    if (option.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw usageError(`${rawName} needs a value: ${rawName} ${option.value}`);
    }
    values[name] = value ?? true;
  }

  const missing = command.operands.find((operand, index) => !operand.startsWith('[') && !positionals[index]);
  if (missing) throw usageError(`${missing} is missing.`);
  const extra = positionals[command.operands.length];
  if (extra !== undefined) throw usageError(`"${extra}" is one argument too many. Put a value with spaces in quotes.`);
  return command.run(positionals, values as Values<Command['options']>);
}

function unknownOption({ options }: Command, typed: string): JarvisError {
  const closest = closestName(typed, Object.keys(options));
  return usageError(`There is no option ${typed}.${closest ? ` Did you mean --${closest}?` : ''}`);
}
