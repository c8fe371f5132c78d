import { expect, test } from 'vitest';
import manifest from '../../apps/cli/package.json' with { type: 'json' };
import { runCommand } from '../../apps/cli/src/command.ts';
import { commands } from '../../apps/cli/src/commands/index.ts';
import { command as run } from '../../apps/cli/src/commands/run.ts';
import { project } from './helpers.ts';

test('the version and the help go to standard output', async () => {
  const { jarvis } = project();
  const [version, help, runHelp] = await Promise.all([jarvis('--version'), jarvis('--help'), jarvis('help', 'run')]);
  expect(version).toMatchObject({ code: 0, stdout: `${manifest.version}\n`, stderr: '' });
  expect(help.code).toBe(0);
  for (const name of Object.keys(commands)) expect(help.stdout).toContain(`\n  ${name} `);
  expect(runHelp).toMatchObject({ code: 0, stdout: expect.stringContaining('--timeout SECONDS') });
});

test('wrong usage exits with 2', async () => {
  const { jarvis } = project();
  const ends = await Promise.all([jarvis(), jarvis('dmeo'), jarvis('run')]);
  expect(ends).toMatchObject([
    { code: 2, stdout: '', stderr: expect.stringContaining('Usage: jarvis COMMAND') },
    { code: 2, stdout: '', stderr: expect.stringContaining('Did you mean "demo"?') },
    { code: 2, stdout: '', stderr: expect.stringContaining('FILE is missing.\nUsage: jarvis run FILE') },
  ]);
});

test.each([
  [['--agent', 'a.js'], 'There is no option --agent. Did you mean --agents?'],
  [['-output', 'a.json'], 'There is no option -output. Did you mean --output?'],
  [['--constructor'], 'There is no option --constructor.'],
  [['--agents'], '--agents needs a value'],
  [['--id', '--verbose'], '--id needs a value'],
  [['--id', 'a', '--id', 'b'], '--id is given twice'],
  [['--id', 'a\nb'], 'no control characters'],
  [['--dry-run=false'], '--dry-run takes no value'],
  [['more.yaml'], '"more.yaml" is one argument too many'],
  [['--timeout', '5m'], '--timeout must be a number of seconds above 0'],
  [['--timeout', '0'], '--timeout must be a number of seconds above 0'],
  [['--input', '{topic: 1}'], '--input is not valid JSON'],
  [['--input', '[1]'], '--input must be a JSON object'],
  [['--input', '@no-such-input.json'], 'no-such-input.json does not exist'],
])('run FILE %j is refused before the file is read', async (args, message) => {
  await expect(async () => runCommand(run, ['absent.yaml', ...args])).rejects.toMatchObject({
    code: 'INVALID_USAGE',
    message: expect.stringContaining(message),
  });
});
