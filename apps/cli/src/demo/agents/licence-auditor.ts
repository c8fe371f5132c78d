import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import type { Inventory } from '../packages/find-packages.ts';
import { groupBy, labelOf } from '../packages/group.ts';
import { type Terms, termsOf } from '../packages/licence-terms.ts';

export interface LicenceUse {
  licence: string;
  terms: Terms;
  packages: string[];
}

export class LicenceAuditor extends CustomAgent {
  role = 'licence-auditor';
  capabilities = ['licences'];

  /** `ctx.previous()` gives the output of a step that this one depends on. */
  executeTask(_task: Task, ctx: JarvisContext): LicenceUse[] {
    const { packages } = ctx.previous('inventory') as Inventory;
    return [...groupBy(packages, ({ licence }) => licence)]
      .map(([licence, users]) => ({
        licence: licence ?? 'none',
        terms: termsOf(licence),
        packages: users.map(labelOf),
      }))
      .sort((a, b) => b.packages.length - a.packages.length);
  }
}
