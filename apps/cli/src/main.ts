import { didYouMean, hasCode, JarvisError, messageOf } from '@jarvis/core/internal';
import { type Command, EXIT, type ExitCode, runCommand, usageError } from './command.ts';
import { commands } from './commands/index.ts';
import { commandHelp, generalHelp, usageOf } from './help.ts';
import { err, out } from './terminal/output.ts';
import { dim, paragraph, red } from './terminal/text.ts';
import { version } from './version.ts';

const HELP = ['--help', '-h'];
const VERSION = ['--version', '-v', '-V', 'version'];

export async function main(args: string[]): Promise<ExitCode> {
  let hint = 'See jarvis --help.';
  try {
    const [name, ...rest] = args[0] === 'help' ? [...args.slice(1), '--help'] : args;
    if (name === undefined || HELP.includes(name)) {
      (name ? out : err).print(...(await generalHelp()));
      return name ? EXIT.success : EXIT.usage;
    }
    if (VERSION.includes(name)) {
      out.print(version());
      return EXIT.success;
    }

    const load = Object.hasOwn(commands, name) ? commands[name] : undefined;
    if (!load) throw unknownCommand(name);
    const { title, command, given } = descend(name, (await load()).command, rest);
    hint = `Usage: ${usageOf(title, command)}. See jarvis ${title} --help.`;
    if (!rest.some((arg) => HELP.includes(arg))) return await runCommand(command, given);
    out.print(...commandHelp(title, command));
    return EXIT.success;
  } catch (error) {
    const isUsage = hasCode(error, 'INVALID_USAGE');
    report(error, args.includes('--verbose'));
    if (isUsage) err.print(dim(hint));
    return isUsage ? EXIT.usage : EXIT.failure;
  }
}

function descend(name: string, command: Command, args: string[]): { title: string; command: Command; given: string[] } {
  const action = command.actions?.get(args[0] ?? '');
  if (action) return { title: `${name} ${args[0]}`, command: action, given: args.slice(1) };
  return { title: name, command, given: command.actions ? args.slice(0, 1) : args };
}

function unknownCommand(name: string): JarvisError {
  const advice = /\.ya?ml$/i.test(name) ? ` Did you mean "run ${name}"?` : didYouMean(name, Object.keys(commands));
  return usageError(`There is no command "${name}".${advice}`);
}

/** An error that is not ours names no remedy, so its stack is the best help there is. */
function report(error: unknown, isVerbose: boolean): void {
  const isOurs = error instanceof JarvisError;
  const [first = '', ...rest] = paragraph(messageOf(error));
  err.print([red('error: '), first], ...rest);
  const traced = isOurs ? isVerbose && error.cause : error;
  if (traced instanceof Error) err.print(...paragraph(traced.stack ?? '').map(dim));
}
