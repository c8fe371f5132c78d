import { resolve } from 'node:path';
import { Mesh } from '@jarvis/mesh';
import { WorkflowSpec } from '@jarvis/workflow';
import { Editor, LinkChecker, OrphanFinder, Reader, type Verdict } from './agents.ts';

// A package's script runs in the package's folder. INIT_CWD is where the command was typed.
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.');
const workflow = WorkflowSpec.fromYaml(new URL('workflow.yaml', import.meta.url));

await using mesh = new Mesh();
mesh.add(Reader);
mesh.add(LinkChecker);
mesh.add(OrphanFinder);
mesh.add(Editor);
await mesh.start();

const results = await workflow.run(mesh, { input: { folder } });
const failure = results.find(({ status }) => status !== 'success');
if (failure) {
  console.error(`The phase "${failure.stepId}" failed: ${failure.error}`);
  process.exitCode = 1;
} else {
  const verdict = results.at(-1)?.output as Verdict;
  console.log(JSON.stringify(verdict, null, 2));
  process.exitCode = verdict.brokenLinks.length > 0 ? 1 : 0;
}
