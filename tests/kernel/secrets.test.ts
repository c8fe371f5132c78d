import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BaseSubAgent } from '@jarvis/kernel';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';
import { calls, done, runAgent, tool, writes } from './helpers.ts';

const [KEY, TOKEN] = ['sk-MARKER-aaaaaaaa', 'MARKER/token+1'];
const gives = () => ({ [KEY]: new Map([['url', `/?t=${encodeURIComponent(TOKEN)}`]]), kept: 12 });
const throws = () => Promise.reject(new Error(`GET /?key=${KEY} failed`, { cause: new Error(TOKEN) }));
const tools = [tool('gives', gives), tool('throws', throws)];
const direct = [calls('gives', {}), calls('throws', {})];

class Own extends BaseSubAgent {
  role = 'coder';
  getSystemPrompt = () => 'You look.';

  setupTools() {
    this.registerTool('gives', gives, 'Gives');
    this.registerTool('throws', throws, 'Throws');
  }
}

test.each([
  ['a direct call', { tools }, direct],
  ['a call from code', { tools }, [writes('console.log(await tools.gives())'), writes('await tools.throws()')]],
  ["a sub-agent's tool", { subAgents: [Own], defaultKernelRole: 'coder' }, direct],
])('no key from %s reaches the model, the trace or the journal', async (_, fields, script) => {
  const dataDir = tempFolder();
  const settings = { dataDir, llmApiKey: KEY, coderGitToken: `me:${TOKEN}` };
  const { result, requests, events, mesh } = await runAgent(fields, [...script, calls('gives', {}), done(1)], settings);
  expect(result.output).toBe(1);
  expect(requests[1].lastMessage).toMatch(/t=\[redacted\].*12/s);
  expect(requests[2].lastMessage).toContain('GET /?key=[redacted] failed');
  const sent = JSON.stringify([requests.map(({ body }) => body), await events()]);
  await mesh.stop();
  const files = readdirSync(dataDir, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
  const stored = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1')).join();
  expect(stored).toContain('[redacted]');
  expect((sent + stored).match(/.{0,80}MARKER/g)).toBeNull();
});
