import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { WorkflowSpec } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { agent, startMesh } from '../support/mesh.ts';

const FOLDER = fileURLToPath(new URL('../../../shared/data/openintent-workflows', import.meta.url));
const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.yaml'));

test('finds the published files', () => {
  expect(files.length).toBeGreaterThanOrEqual(28);
});

test.each(files)('%s has no unknown key, and runs to its end', async (name) => {
  const spec = WorkflowSpec.fromYaml(join(FOLDER, name), { onWarning() {} });
  expect(spec.warnings.filter(({ message }) => !message.includes('is not acted on yet'))).toEqual([]);

  const roles = new Set(spec.phases.map(({ assign }) => assign));
  const mesh = await startMesh(
    [...roles].map((role) =>
      agent(role, ({ task, params, context }) => ({ task, params, after: Object.keys(context.previousStepResults) })),
    ),
  );
  expect(await spec.run(mesh)).toMatchObject(
    spec.phases.map((phase) => ({
      stepId: phase.name,
      status: 'success',
      output: { task: phase.description || phase.title, params: phase.initialState, after: phase.dependsOn },
    })),
  );
});
