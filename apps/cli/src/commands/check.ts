import { describeReport } from '../check/describe.ts';
import { makeReport } from '../check/report.ts';
import { defineCommand, EXIT } from '../command.ts';
import { JSON_OPTION } from '../runs/stored-runs.ts';
import { out } from '../terminal/output.ts';

export const command = defineCommand({
  summary: 'Say what is configured, and whether it works',
  operands: [],
  options: {
    'validate-llm': { help: 'Also make one tiny call to each model provider' },
    ...JSON_OPTION,
  },

  async run(_, options) {
    const report = await makeReport(options['validate-llm'] ?? false);
    if (options.json) out.printJson(report);
    else out.printAll(describeReport(report));
    return report.ok ? EXIT.success : EXIT.failure;
  },
});
