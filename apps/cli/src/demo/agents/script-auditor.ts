import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import type { Inventory } from '../packages/find-packages.ts';
import { distinct } from '../packages/group.ts';

export interface ScriptUse {
  name: string;
  version: string;
  /** Commands, by the hook that runs them. */
  scripts: Record<string, string>;
}

/** Finds the packages that ask to run code on the machine that installs them. */
export class ScriptAuditor extends CustomAgent {
  role = 'script-auditor';
  capabilities = ['install-scripts'];

  executeTask(_task: Task, ctx: JarvisContext): ScriptUse[] {
    const { packages } = ctx.previous('inventory') as Inventory;
    return distinct(packages)
      .filter(({ installScripts }) => Object.keys(installScripts).length > 0)
      .map(({ name, version, installScripts }) => ({ name, version, scripts: installScripts }));
  }
}
