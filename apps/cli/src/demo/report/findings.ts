import type { Duplicate } from '../agents/duplicate-auditor.ts';
import type { LicenceUse } from '../agents/licence-auditor.ts';
import type { ScriptUse } from '../agents/script-auditor.ts';
import type { Sizes } from '../agents/size-auditor.ts';
import type { Inventory } from '../packages/find-packages.ts';

/** The output of each step of the audit, by its id. */
export type Findings = {
  inventory: Inventory;
  licences: LicenceUse[];
  sizes: Sizes;
  scripts: ScriptUse[];
  duplicates: Duplicate[];
};

export function worthALook(licences: readonly LicenceUse[]): LicenceUse[] {
  return licences.filter(({ terms }) => terms !== 'permissive');
}
