import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import type { Inventory } from '../packages/find-packages.ts';
import { distinct, groupBy } from '../packages/group.ts';

export interface Duplicate {
  name: string;
  versions: string[];
}

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/** Finds the packages that are installed in more than one version. */
export class DuplicateAuditor extends CustomAgent {
  role = 'duplicate-auditor';
  capabilities = ['duplicates'];

  executeTask(_task: Task, ctx: JarvisContext): Duplicate[] {
    const { packages } = ctx.previous('inventory') as Inventory;
    return [...groupBy(distinct(packages), ({ name }) => name)]
      .map(([name, copies]) => ({ name, versions: copies.map(({ version }) => version).sort(byNumber) }))
      .filter(({ versions }) => versions.length > 1)
      .sort((a, b) => b.versions.length - a.versions.length);
  }
}
