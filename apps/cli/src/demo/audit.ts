import type { Agent } from '@jarvis/core';
import type { Mesh } from '@jarvis/mesh';
import type { GraphStep } from '@jarvis/workflow';
import { Analyst } from './agents/analyst.ts';
import { DuplicateAuditor } from './agents/duplicate-auditor.ts';
import { LicenceAuditor } from './agents/licence-auditor.ts';
import { Reporter } from './agents/reporter.ts';
import { Scanner } from './agents/scanner.ts';
import { ScriptAuditor } from './agents/script-auditor.ts';
import { SizeAuditor } from './agents/size-auditor.ts';

export const REPORT_FILE = 'package-audit.md';
export const QUESTION = 'Which licence covers the most bytes, and how much would one version of each package save?';

/** Adds the agents to the mesh, and gives the steps. The four audits need only the inventory, so they run side by side. */
export function planAudit(mesh: Mesh, folder: string, hasModel: boolean): (GraphStep & { id: string })[] {
  const agents = [Scanner, LicenceAuditor, SizeAuditor, ScriptAuditor, DuplicateAuditor, Reporter];
  for (const agent of agents) mesh.add<Agent>(agent);
  const steps = [
    { id: 'inventory', agent: 'scanner', task: 'List the installed packages', params: { folder } },
    { id: 'licences', agent: 'licence-auditor', task: 'Sort them by licence', dependsOn: ['inventory'] },
    { id: 'sizes', agent: 'size-auditor', task: 'Measure them', dependsOn: ['inventory'] },
    { id: 'scripts', agent: 'script-auditor', task: 'Find their install scripts', dependsOn: ['inventory'] },
    { id: 'duplicates', agent: 'duplicate-auditor', task: 'Find duplicated versions', dependsOn: ['inventory'] },
    {
      id: 'report',
      agent: 'reporter',
      task: 'Write the findings up',
      params: { file: REPORT_FILE },
      dependsOn: ['inventory', 'licences', 'sizes', 'scripts', 'duplicates'],
    },
  ];
  if (!hasModel) return steps;

  // The report does not wait for the answer, so a model that fails costs only its own step.
  mesh.add(Analyst);
  return [
    ...steps,
    { id: 'question', agent: 'analyst', task: QUESTION, dependsOn: ['licences', 'sizes', 'duplicates'] },
  ];
}
