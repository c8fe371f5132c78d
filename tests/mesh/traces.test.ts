import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TraceFiles } from '@jarvis/telemetry/internal';
import { expect, test, vi } from 'vitest';
import { agent, startMesh, tempFolder } from '../support/mesh.ts';

async function run(runId, stepId, options) {
  const mailer = agent('mailer', () => mailer.mailbox.send('mailer', {}));
  const mesh = await startMesh([mailer], options);
  const [{ status }] = await mesh.workflow(runId, [{ id: stepId, agent: 'mailer', task: 't' }]);
  await mesh.stop();
  return status;
}

const traceFiles = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.jsonl'))
    .sort();

test("the engine's events go to the run's file, and a step's own to the step's", async () => {
  const dataDir = tempFolder();
  await run('r', 's', { dataDir });
  const read = (name) =>
    readFileSync(join(dataDir, 'traces', name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  expect(read('r.jsonl').map(({ type }) => type)).toEqual([
    'workflow_start',
    'step_claimed',
    'step_complete',
    'workflow_complete',
  ]);
  expect(read('r_s.jsonl')).toEqual([
    {
      id: 3,
      workflow_id: 'r',
      step_id: 's',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      type: 'mailbox_send',
      data: { target: 'mailer' },
    },
  ]);
});

test('no run id or step id leads out of the folder, or makes too long a name', async () => {
  const root = tempFolder();
  const options = { dataDir: join(root, 'data'), telemetryTraceDir: join(root, 'a/b/c') };
  await run('../../x', '../y', options);
  expect(traceFiles(root)).toEqual(['a/b/c/%2E.%2F..%2Fx.jsonl', 'a/b/c/%2E.%2F..%2Fx_%2E.%2Fy.jsonl']);
  await run('é'.repeat(200), 'é'.repeat(100), options);
  expect(traceFiles(options.telemetryTraceDir)).toHaveLength(4);
});

test('with telemetry off no file is written', async () => {
  const dataDir = tempFolder();
  expect([await run('r', 's', { dataDir, telemetryEnabled: false }), traceFiles(dataDir)]).toEqual(['success', []]);
});

test('a folder that cannot be written fails no run, and is warned of once', async () => {
  const file = join(tempFolder(), 'a file');
  writeFileSync(file, '');
  expect(await run('r', 's', { telemetryTraceDir: join(file, 'traces') })).toBe('success');

  const logger = { warn: vi.fn() };
  const traces = new TraceFiles(file, logger);
  for (const runId of ['a', 'b']) traces.write(runId, [{ event: {}, line: '{}', fromStep: false }]);
  await traces.flush();
  expect(logger.warn).toHaveBeenCalledOnce();
});
