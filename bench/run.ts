// Runs the suites named as arguments, or all of them. The method is in docs/performance.md.
import { cpus } from 'node:os';
import { cluster } from './cluster/suite.ts';
import { generatedCode } from './generated-code/suite.ts';
import { type Findings, print } from './report.ts';
import { throughput } from './throughput/suite.ts';
import { waiting } from './waiting/suite.ts';

const SUITES: Record<string, () => Findings> = { throughput, waiting, 'generated-code': generatedCode, cluster };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
console.log(`Node ${process.versions.node}, ${cpus().length} cores`);
for (const name of names) {
  const findings = SUITES[name]?.();
  if (findings) print(findings);
  else console.error(`There is no suite "${name}". Use one of: ${Object.keys(SUITES).join(', ')}.`);
  if (!findings?.targets.every((target) => target.isMet)) process.exitCode = 1;
}
