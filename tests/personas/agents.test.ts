import { BaseSubAgent } from '@jarvis/kernel';
import { createLlmClient } from '@jarvis/llm';
import { expect, test, vi } from 'vitest';
import { project } from '../cli/helpers.ts';
import { asked, SEND } from '../hitl/helpers.ts';
import { analystWith, calls, done, runAgent, STEP, tool, writes } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { bench } from '../reuse/helpers.ts';
import { agent, startMesh, statusIs, tempFolder } from '../support/mesh.ts';
import { blockOf, expertIn, profiles } from './helpers.ts';

class Database extends BaseSubAgent {
  role = 'database';
  getSystemPrompt() {
    return 'You query the database.';
  }
  setupTools() {
    this.registerTool(tool('query'));
  }
}

const promptWith = (subject: string) => `${blockOf(subject)}\n\n---\n\nYou analyse orders.`;
const openings = (requests, length = promptWith('tax').length) => requests.map(({ system }) => system.slice(0, length));

test.each(['coder', 'database'])(
  'the persona and the system prompt are in every request: the router and the %s',
  async (role) => {
    const { profilesDir } = profiles(expertIn('tax'));
    const script = [JSON.stringify({ role }), calls('ping', {}), done(1)];
    const fields = { subAgents: [Database], tools: [tool('ping')] };
    const { result, requests } = await runAgent(fields, script, { profilesDir });

    expect(result).toMatchObject({ output: 1, metadata: { subAgent: role } });
    expect(openings(requests)).toEqual(Array(3).fill(promptWith('tax')));
  },
);

test.each([
  ['applies when the class sets none', undefined, 'database'],
  ["yields to the class's", 'coder', 'coder'],
])('default_kernel_role %s', async (_, defaultKernelRole, subAgent) => {
  const { profilesDir } = profiles('default_kernel_role: database');
  const script = [subAgent === 'coder' ? writes('result = 1') : done(1)];
  const { result } = await runAgent({ subAgents: [Database], defaultKernelRole }, script, { profilesDir });
  expect(result).toMatchObject({ output: 1, metadata: { subAgent } });
});

test('a default_kernel_role that names no sub-agent is logged once with its line, and the router chooses', async () => {
  const { profilesDir, file, save } = profiles();
  const model = await serve(['{"role":"database"}', done(1), '{"role":"database"}', done(2)]);
  const analyst = analystWith({ subAgents: [Database] });
  const mesh = await startMesh([analyst], { ...model.settings, profilesDir });
  const logged = vi.spyOn(analyst.logger, 'error');
  save(`${expertIn('tax')}default_kernel_role: databse`);

  expect([...(await mesh.workflow([STEP])), ...(await mesh.workflow([STEP]))]).toMatchObject([
    { output: 1 },
    { output: 2 },
  ]);
  expect(logged).toHaveBeenCalledExactlyOnceWith(
    `${file}:2:1: "default_kernel_role" is ignored, since Analyst has no sub-agent "databse". Did you mean "database"?`,
  );
  expect(openings(model.requests)).toEqual(Array(4).fill(promptWith('tax')));
});

test.each([
  ['changed', expertIn('tax'), promptWith('tax')],
  ['created', undefined, 'You analyse orders.'],
])('a task that resumes after the file was %s pays for no turn again', async (_, before, prompt) => {
  const { profilesDir, save } = profiles(before);
  const model = await serve([calls('pay', {}), done(1), done(2)]);
  const settings = { ...model.settings, profilesDir, dataDir: tempFolder() };
  const fields = { defaultKernelRole: 'coder', tools: [tool('pay', () => 'paid', { needsApproval: true })] };
  const first = await startMesh([analystWith(fields)], settings);
  first.workflow('run', [STEP]).catch(() => {});
  await statusIs(first, 'run', 'waiting');
  await first.stop();

  save(expertIn('law'));
  const second = await startMesh([analystWith(fields)], settings);
  const [{ id }] = await second.hitl.pending();
  await second.hitl.resolve(id, 'approved');
  await statusIs(second, 'run', 'completed');
  expect(openings(model.requests, prompt.length)).toEqual([prompt, prompt]);

  await second.workflow([STEP]);
  expect(openings(model.requests.slice(2))).toEqual([promptWith('law')]);
});

test('a task that yields to a person keeps its persona when the decision runs it again', async () => {
  const { profilesDir, save } = profiles(expertIn('tax'));
  const seen = [];
  const analyst = agent('analyst', async function (_task, ctx) {
    seen.push(this.profileBlock);
    return { status: (await ctx.hitl.check(await ctx.hitl.request(SEND))) ? 'success' : 'yield' };
  });
  const mesh = await startMesh([analyst], { profilesDir });
  await mesh.workflow('run', [STEP]);
  save(expertIn('law'));
  await mesh.hitl.resolve((await asked(mesh)).id, 'approved');
  await mesh.workflow('run', [STEP]);
  expect(seen).toEqual([blockOf('tax'), blockOf('tax')]);
});

test('a CustomAgent sends its block, which holds for all attempts at a task', async () => {
  const { profilesDir, save } = profiles(expertIn('tax'));
  const model = await serve(['a']);
  const llm = createLlmClient(model.settings);
  const analyst = agent('analyst', async function ({ task }, ctx) {
    await llm.generate({ system: this.profileBlock, prompt: task });
    save(expertIn('law'));
    if (ctx.attempt === 1) throw new Error('Down');
    return this.profileBlock;
  });
  const mesh = await startMesh([analyst], { profilesDir });
  const [{ output }] = await mesh.workflow([{ ...STEP, retry: { maxAttempts: 2, backoff: 'none' } }]);

  expect(model.requests.map(({ system }) => system)).toEqual([blockOf('tax')]);
  expect([output, analyst.profileBlock]).toEqual([blockOf('tax'), blockOf('law')]);
});

test('with no folder, or no file for the role, the block is empty', async () => {
  const [first, second] = [agent('analyst'), agent('writer')];
  await startMesh([first]);
  await startMesh([second], { profilesDir: profiles(expertIn('tax')).profilesDir });
  expect([first.profileBlock, second.profileBlock]).toEqual(['', '']);
});

test('code is reused under the same persona, and not under another', async () => {
  const { profilesDir, save } = profiles(expertIn('tax'));
  const it = await bench({ defaultKernelRole: 'coder' }, { profilesDir });
  await it.solve({}, writes('result = 1 + 1'));
  save(`# Only a comment is new\n${expertIn('tax')}`);
  expect(await it.solve()).toMatchObject({ output: 2, metadata: { reused: true } });
  save(expertIn('law'));
  expect(await it.solve({}, writes('result = 1 + 2'))).toMatchObject({ output: 3, metadata: { reused: false } });
});

test('jarvis check fails on a broken persona, and warns of an unknown key', async () => {
  const app = project({ 'team/analyst.yaml': 'role: A\nsops:\n\t- b', 'team/writer.yml': 'expertize: [a]' });
  const { code, stdout } = await app.start(['check', '--json'], { JARVISCORE_PROFILES_DIR: 'team' }).ended;
  const { faults, warnings } = JSON.parse(stdout);
  expect({ code, faults }).toEqual({ code: 1, faults: [expect.stringMatching(/analyst\.yaml:3:1: .*with spaces/)] });
  expect(warnings).toContainEqual(expect.stringMatching(/writer\.yml:1:1: .*Did you mean "expertise"/));
});
