// Prints "PASSED FAILED" for one of vitest's JSON reports. Whatever did not pass has failed, skipped tests too.
import { existsSync, readFileSync } from 'node:fs';

/** @typedef {{ name: string, status: string, assertionResults: { fullName: string, status: string }[] }} TestFile */

const [report = '', exitCode] = process.argv.slice(2);
/** @type {TestFile[]} */
const files = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
const passed = files.flatMap((file) => file.assertionResults).filter((test) => test.status === 'passed').length;

const faults = files.flatMap((file) => {
  const tests = file.assertionResults.filter((test) => test.status !== 'passed');
  if (tests.length === 0 && file.status !== 'passed') return [`${file.status}: ${file.name}`];
  return tests.map((test) => `${test.status}: ${file.name} > ${test.fullName}`);
});
if (faults.length === 0 && exitCode !== '0') faults.push(`The test runner exited with ${exitCode}.`);
if (faults.length === 0 && passed === 0) faults.push('No test ran.');

for (const fault of faults) console.error(fault);
console.log(`${passed} ${faults.length}`);
