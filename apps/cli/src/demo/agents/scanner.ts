import { CustomAgent, type Task } from '@jarvis/core';
import { findPackages, type Inventory } from '../packages/find-packages.ts';

/** An agent is a role, some capabilities, and a method. What the method returns is stored as the step's output. */
export class Scanner extends CustomAgent {
  role = 'scanner';
  capabilities = ['package-inventory'];

  executeTask({ params }: Task<{ folder: string }>): Promise<Inventory> {
    return findPackages(params.folder);
  }
}
