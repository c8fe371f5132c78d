import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import type { Findings } from '../report/findings.ts';
import { markdownReport } from '../report/markdown-report.ts';

export class Reporter extends CustomAgent {
  role = 'reporter';
  capabilities = ['reporting'];

  /** A side effect goes in `ctx.step()`: once it is recorded, neither a retry nor a restart does it again. */
  async executeTask({ params, context }: Task<{ file: string }>, ctx: JarvisContext): Promise<string> {
    const report = markdownReport(context.previousStepResults as Findings, new Date());
    await ctx.step('save', () => this.blobStorage.save(params.file, report));
    return params.file;
  }
}
