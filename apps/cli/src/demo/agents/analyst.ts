import { AutoAgent } from '@jarvis/kernel';

/** An AutoAgent has no method of its own: a model writes the code for each task, and the sandbox runs it. */
export class Analyst extends AutoAgent {
  role = 'analyst';
  capabilities = ['analysis'];
  defaultKernelRole = 'coder';
  systemPrompt = `You answer questions about the packages installed in a Node project, by computing over an audit.
The audit is in context.previousStepResults:
- sizes.packages: { name, version, bytes } for each installed copy
- licences: { licence, terms, packages: ['name@version'] } for each licence
- duplicates: { name, versions } for each package that has several versions
Set \`result\` to one or two plain sentences, built from the figures that your code computed.`;
}
