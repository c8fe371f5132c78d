import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { resolveSettings } from '@jarvis/core/internal';
import { serveSandbox } from '@jarvis/sandbox/internal';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { project } from './helpers.ts';

async function check(app: ReturnType<typeof project>, env: Record<string, string>, ...args: string[]) {
  const { code, stdout } = await app.start(['check', '--json', ...args], env).ended;
  return { code, stdout, ...JSON.parse(stdout) };
}

test('it says what is configured and from where, calls no model, and shows no secret', async () => {
  const model = await serve([]);
  const { host } = new URL(model.env.LLM_ENDPOINT as string);
  const app = project({ '.env': 'ANTHROPIC_API_KEY=s3cret\nCODING_MODEL=qwen:7b\nLLM_TIMEOUT=120\nLLM_MODEL=old' });
  const env = {
    CLAUDE_ENDPOINT: `http://${host}`,
    LLM_ENDPOINT: `http://me:s3cret@${host}/v1?key=s3cret`,
    LLM_MODEL: 'new',
    SANDBOX_ENGINE: 'quickjs',
  };
  const { code, stdout, stderr } = await app.start(['check'], env).ended;

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/in order\n +claude .*\n +compatible /);
  expect(stdout).toMatch(/standard +claude +claude-\S+ +priced\n/);
  expect(stdout).toMatch(/coding +compatible +qwen:7b +no price\n/);
  expect(stdout).toMatch(/Engine +quickjs \(local\)\n.*\n +bash and git +confined by bubblewrap, without the network/);
  expect(stdout).toMatch(/ANTHROPIC_API_KEY +\.env +\[hidden\]\n/);
  expect(stdout).toMatch(/LLM_MODEL +environment +new\n/);
  expect(stdout).toMatch(/warning: No price is known for "qwen:7b".*LLM_PRICES/);
  expect(stdout).not.toMatch(/s3cret|LLM_TIMEOUT/);
  expect(readdirSync(app.folder)).toEqual(['.env']);
});

test('--validate-llm calls each provider once, and a failure is not hidden by the fallback', async () => {
  const claude = await serve([({ headers }) => ({ status: 500, message: `Down: ${headers['x-api-key']}` })], {
    provider: 'claude',
  });
  const local = await serve(['OK']);
  const env = { ...claude.env, ...local.env, LLM_PROVIDERS: 'claude,compatible', TASK_MODEL: 'llama3:8b' };
  const report = await check(project(), env, '--validate-llm');

  expect(report).toMatchObject({ code: 1, ok: false, faults: [expect.stringMatching(/Down.*CLAUDE_ENDPOINT/)] });
  expect(report.models.providers).toMatchObject([
    { name: 'claude', call: { ok: false } },
    { name: 'compatible', call: { ok: true, model: 'llama3:8b' } },
  ]);
  expect(local.requests).toMatchObject([{ model: 'llama3:8b', maxTokens: 64 }]);
  expect(report.stdout).not.toContain('scripted-model-key');
});

test('a remote sandbox reports its own engine, and having no model or confinement is only a warning', async () => {
  const key = 'a-key-that-is-long-enough-for-the-server';
  const server = await serveSandbox(resolveSettings({ sandboxApiKey: key, sandboxEngine: 'quickjs' }, {}), { port: 0 });
  onTestFinished(() => server.close());
  const remote = { SANDBOX_MODE: 'remote', SANDBOX_SERVICE_URL: server.url, PATH: '' };
  const [good, refused] = await Promise.all([
    check(project(), { ...remote, SANDBOX_API_KEY: key }),
    check(project({ data: 'a file' }), { ...remote, SANDBOX_API_KEY: `${key}!`, JARVISCORE_DATA_DIR: 'data/app' }),
  ]);

  expect(good).toMatchObject({
    code: 0,
    sandbox: { engine: 'quickjs', mode: 'remote' },
    shell: { mode: 'unavailable' },
  });
  expect(good.warnings).toEqual([expect.stringContaining('ANTHROPIC_API_KEY'), expect.stringContaining('bubblewrap')]);
  expect(refused).toMatchObject({
    code: 1,
    faults: [expect.stringContaining('Set JARVISCORE_DATA_DIR'), expect.stringContaining('same SANDBOX_API_KEY')],
  });
});

test('a damaged store, nothing to validate and bad settings are faults', async () => {
  const app = project({ '.jarvis/jarvis.db': 'Not a database, but long enough to be read as one.'.repeat(4) });
  const [damaged, invalid] = await Promise.all([
    check(app, {}, '--validate-llm'),
    check(project(), { LLM_ENDPOINT: 'me:s3cret@host', SANDBOX_ENGINE: 'quikjs' }),
  ]);

  expect(damaged).toMatchObject({
    code: 1,
    store: { database: expect.stringContaining(join('.jarvis', 'jarvis.db')), exists: true },
    faults: [expect.stringContaining('none is configured'), expect.stringContaining('Restore it from a backup')],
  });
  expect(invalid).toMatchObject({ code: 1, faults: [expect.stringMatching(/^LLM_ENDPOINT must.*\n.*"quickjs"\?/)] });
  expect(invalid.stdout).not.toContain('s3cret');
});
