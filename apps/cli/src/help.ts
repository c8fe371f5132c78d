import type { Command } from './command.ts';
import { commands } from './commands/index.ts';
import { bold, cyan, type Line, table } from './terminal/text.ts';

export function usageOf(name: string, { operands, options }: Command): string {
  return ['jarvis', name, ...operands, ...(Object.keys(options).length > 0 ? ['[options]'] : [])].join(' ');
}

export async function generalHelp(): Promise<Line[]> {
  const rows = Object.entries(commands).map(async ([name, load]) => {
    const { command } = await load();
    return [cyan([name, ...command.operands].join(' ')), command.summary];
  });
  return [
    'A durable runtime for teams of AI agents',
    '',
    [bold('Usage: '), 'jarvis COMMAND [options]'],
    '',
    ...table([
      ...(await Promise.all(rows)),
      [cyan('--help'), "Show this, or after a command, that command's options"],
      [cyan('--version'), 'Show the version'],
    ]),
  ];
}

export function commandHelp(name: string, command: Command): Line[] {
  const rows = Object.entries(command.options).map(([option, { value, help }]) => [
    cyan(value ? `--${option} ${value}` : `--${option}`),
    help,
  ]);
  for (const [action, { operands, summary }] of command.actions ?? []) {
    rows.push([cyan([action, ...operands].join(' ')), summary]);
  }
  return [
    command.summary,
    '',
    [bold('Usage: '), usageOf(name, command)],
    ...(rows.length > 0 ? ['', ...table(rows)] : []),
  ];
}
