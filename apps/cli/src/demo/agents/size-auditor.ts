import { resolve } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import type { Inventory } from '../packages/find-packages.ts';
import { packageSize } from '../packages/folder-size.ts';

export interface Sizes {
  totalBytes: number;
  /** The largest first. */
  packages: { name: string; version: string; bytes: number }[];
}

export class SizeAuditor extends CustomAgent {
  role = 'size-auditor';
  capabilities = ['sizes'];

  /** Long work looks at `ctx.signal`, which fires when the step times out or its run is cancelled. */
  async executeTask(_task: Task, ctx: JarvisContext): Promise<Sizes> {
    const inventory = ctx.previous('inventory') as Inventory;
    const packages: Sizes['packages'] = [];
    for (const { name, version, path } of inventory.packages) {
      await letOthersRun(undefined, { signal: ctx.signal });
      packages.push({ name, version, bytes: packageSize(resolve(inventory.folder, path)) });
    }
    packages.sort((a, b) => b.bytes - a.bytes);
    return { totalBytes: packages.reduce((sum, { bytes }) => sum + bytes, 0), packages };
  }
}
