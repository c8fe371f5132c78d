import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { project, workflowOf } from './helpers.ts';

const FLOW = workflowOf(`
  gather:
    assign: echo
    description: Gather the facts
    initial_state: { topic: tides, depth: 2 }
  write_up:
    assign: echo
    depends_on: [gather]
`);

const AGENTS = `
import { CustomAgent } from 'jarviscore';
export class Echo extends CustomAgent {
  role = 'echo';
  capabilities = ['echoing'];
  executeTask({ task, params, context }) {
    if (params.fail) throw new Error(params.fail);
    if (params.hang) return new Promise(() => setInterval(() => {}, 1000));
    return params.say ?? { task, params, before: Object.keys(context.previousStepResults) };
  }
}`;

const RUN = ['run', 'flow.yaml', '--agents', 'agents.mjs'];
const setUp = (files = {}) => project({ 'flow.yaml': FLOW, 'agents.mjs': AGENTS, ...files });

test('runs the phases with their state and the input, and writes the results', async () => {
  const { jarvis, read } = setUp({ 'input.json': Buffer.from('\ufeff{"topic": "Öl"}\r\n', 'utf16le') });
  const end = await jarvis(...RUN, '--input', '@input.json', '--id', '../one', '--output', 'out/results.json');

  expect(end).toMatchObject({ code: 0, stderr: '' });
  expect(end.stdout).toMatch(/started +gather.*\n +done +gather.*\n +started +write_up.*\n +done +write_up/);
  expect(end.stdout).toContain('"task": "Write Up"');
  expect(end.stdout).toContain('Completed: 2 of 2 phases done');
  expect(JSON.parse(read('out/results.json'))).toMatchObject({
    id: '../one',
    status: 'completed',
    steps: [
      { stepId: 'gather', status: 'success', output: { task: 'Gather the facts', params: { topic: 'Öl', depth: 2 } } },
      { stepId: 'write_up', output: { params: { topic: 'Öl' }, before: ['gather'] } },
    ],
  });
});

test('a failed phase blocks its dependents, exits with 1, and runs again under the same id', async () => {
  const { jarvis, read } = setUp();
  const failed = await jarvis(...RUN, '--id', 'a b', '--input', '{"fail": "no tides"}', '--output', 'out.json');
  expect(failed).toMatchObject({ code: 1, stderr: 'error: The phase "gather" did not succeed: no tides\n' });
  expect(failed.stdout).toMatch(/failed +gather +echo +no tides\n +blocked +write_up/);
  expect(failed.stdout).toContain("add --id 'a b'");
  expect(JSON.parse(read('out.json'))).toMatchObject({
    status: 'failed',
    steps: [{ status: 'failure' }, { status: 'blocked' }],
  });

  const again = await jarvis(...RUN, '--id', 'a b', '--verbose');
  expect(again.code).toBe(0);
  expect(again.stdout).toContain('workflow_retried');
  expect(again.stdout).not.toContain('no tides');
});

test('--timeout ends a run whose agent never answers', async () => {
  const { jarvis, read } = setUp();
  const end = await jarvis(...RUN, '--input', '{"hang": true}', '--timeout', '0.2', '--output', 'out.json');
  expect(end).toMatchObject({ code: 1, stderr: expect.stringContaining('timed out after 0.2 s') });
  expect(JSON.parse(read('out.json')).status).toBe('cancelled');
});

test('--dry-run shows the plan and the warnings, and stores nothing', async () => {
  const { jarvis, folder } = setUp({ 'flow.yaml': `${FLOW}governance:\n  max_cost_usd: 1\n` });
  const end = await jarvis(...RUN, '--dry-run');
  expect(end.code).toBe(0);
  expect(end.stdout).toMatch(/1 +gather +echo +-\n +2 +write_up +echo +gather\n/);
  expect(end.stderr).toContain('warning: flow.yaml:14:3: "governance.max_cost_usd" is not acted on yet');
  expect(existsSync(join(folder, '.jarvis'))).toBe(false);
});

test("no user's text reaches the terminal as a control sequence", async () => {
  const { jarvis } = setUp({
    'flow.yaml': `openintent: 1\ninfo: { name: "N\\e[2J" }\n"k\\e[1m": 1\nworkflow:
      "a\\e]0;title\\a": { assign: echo, initial_state: { say: "one\\n\\e[31mtwo\\x9b1m\\u202e\\rthree" } }
      b: { assign: echo, initial_state: { fail: "bad\\e[H\\n  done      forged" } }`,
  });
  const { stdout, stderr } = await jarvis(...RUN, '--verbose');
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(stdout).toContain('  one\n  \\u001b[31mtwo');
  expect(stdout).not.toMatch(/^ +done +forged/m);
});

test('an AutoAgent takes its model from a .env file that Windows saved', async () => {
  const model = await serve([{ toolCalls: [{ name: 'write_code', input: { code: 'result = params.n * 2' } }] }]);
  const variables = Object.entries(model.env).map(([name, value]) => `${name}=${value}\r\n`);
  const { jarvis } = setUp({
    '.env': Buffer.from(`\ufeff${variables.join('')}`, 'utf16le'),
    'flow.yaml': workflowOf('  double: { assign: analyst, description: Double n, initial_state: { n: 21 } }'),
    'agents.mjs': `import { AutoAgent } from 'jarviscore';
      export default new AutoAgent({ role: 'analyst', capabilities: ['sums'], systemPrompt: 'You do sums.', defaultKernelRole: 'coder' });`,
  });
  expect(await jarvis(...RUN)).toMatchObject({ code: 0, stdout: expect.stringContaining('double\n  42\n') });
});

test.each([
  ['a misspelt file', {}, ['run', 'flow.yml'], 'flow.yml does not exist. Did you mean "flow.yaml"?'],
  ['no --agents', {}, ['run', 'flow.yaml'], 'flow.yaml needs agents for "echo". Name the file'],
  [
    'a misspelt agent',
    { 'flow.yaml': FLOW.replace('assign: echo', 'assign: ecko') },
    RUN,
    /^error: flow.yaml:7:5: "workflow.gather" is assigned to "ecko".*Did you mean "echo"\?\n {2}7 \| +assign: ecko\n$/,
  ],
  ['a folder as the output', { 'out/file': '' }, [...RUN, '--output', 'out'], 'out cannot be written: it is a folder'],
  ['a module that never ends loading', { 'agents.mjs': 'await new Promise(() => {});' }, RUN, 'can never settle'],
  ['a bad setting', { '.env': 'LOG_LEVEL=debgu' }, RUN, 'Did you mean "debug"?'],
])('%s exits with 1 before any step runs', async (_name, files, args, message) => {
  const { jarvis, folder } = setUp(files);
  const end = await jarvis(...args);
  expect(end).toMatchObject({ code: 1, stdout: '' });
  expect(end.stderr).toMatch(message);
  expect(existsSync(join(folder, '.jarvis'))).toBe(false);
});
