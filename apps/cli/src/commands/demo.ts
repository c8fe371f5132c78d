import { randomUUID } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { StepResult } from '@jarvis/core';
import { resolveSettings, toText, truncate } from '@jarvis/core/internal';
import { configuredProviders } from '@jarvis/llm/internal';
import { Mesh } from '@jarvis/mesh';
import { ignoring } from '@jarvis/mesh/internal';
import { ONLOOKER } from '../cluster/mesh-options.ts';
import { defineCommand, EXIT } from '../command.ts';
import { planAudit, QUESTION, REPORT_FILE } from '../demo/audit.ts';
import { chooseFolder } from '../demo/choose-folder.ts';
import type { Findings } from '../demo/report/findings.ts';
import { summary } from '../demo/report/summary.ts';
import { watchRun } from '../progress/watch-run.ts';
import { out } from '../terminal/output.ts';
import { bold, cyan, dim, type Line, paragraph, red } from '../terminal/text.ts';

const LONGEST_ANSWER = 1000;

export const command = defineCommand({
  summary: 'Have a team of agents audit the packages of a Node project',
  operands: ['[folder]'],
  options: {},

  async run([named]) {
    const { folder, note } = chooseFolder(named);
    const hasModel = configuredProviders(resolveSettings()).length > 0;
    // The default data folder would lie in the project that is audited.
    const home = mkdtempSync(join(tmpdir(), 'jarvis-demo-'));
    const meshOptions = {
      ...ONLOOKER,
      // The Redis in the audited project's `.env` is that project's own.
      ...(!process.env.REDIS_URL && ignoring('REDIS_URL')),
      dataDir: process.env.JARVISCORE_DATA_DIR || home,
      storageBasePath: home,
    };
    const mesh = new Mesh(meshOptions);
    const steps = planAudit(mesh, folder, hasModel);
    const id = `demo-${randomUUID().slice(0, 8)}`;

    out.print('', ['  ', bold(`${steps.length} agents audit `), cyan(folder)], ...(note ? [dim(`  ${note}`)] : []), '');
    await mesh.start();
    const execute = (): Promise<StepResult[]> => mesh.workflow(id, steps, { title: 'Package audit' });
    const results = await watchRun(mesh, { id, steps, meshOptions, execute }).finally(() => mesh.stop());

    const resultOf = (step: string): StepResult | undefined => results?.find(({ stepId }) => stepId === step);
    if (!results || resultOf('report')?.status !== 'success') {
      out.print('', ['  ', red('The audit did not finish.')]);
      return EXIT.failure;
    }
    const findings = Object.fromEntries(results.map(({ stepId, output }) => [stepId, output])) as Findings;
    out.print('', ...summary(findings), '', ...describeAnswer(resultOf('question')), '');
    out.print(['  ', bold('Report: '), cyan(join(home, REPORT_FILE))], '');
    return results.every(({ status }) => status === 'success') ? EXIT.success : EXIT.failure;
  },
});

function describeAnswer(result: StepResult | undefined): Line[] {
  if (!result) {
    return [
      dim('  No model is configured, so one step was left out: an AutoAgent that answers'),
      dim('  a question about the findings by writing code. To turn it on, set'),
      dim('  ANTHROPIC_API_KEY, OPENAI_API_KEY, or LLM_ENDPOINT and LLM_MODEL.'),
    ];
  }
  if (result.status !== 'success') return [['  ', red('The analyst gave no answer, for the reason above.')]];
  const { tokens, costUsd } = result.metadata;
  const cost = costUsd > 0 ? `, $${costUsd.toFixed(4)}` : '';
  return [
    ['  ', bold(QUESTION)],
    ...paragraph(truncate(toText(result.output), LONGEST_ANSWER), '  '),
    dim(`  Answered by an AutoAgent (${tokens.total.toLocaleString('en')} tokens${cost}).`),
  ];
}
