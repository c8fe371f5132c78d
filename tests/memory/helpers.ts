import { AutoAgent } from '@jarvis/kernel';
import { UnifiedMemory } from '@jarvis/memory';
import { serve } from '../llm/helpers.ts';
import { spy } from '../reuse/helpers.ts';
import { agent, startMesh } from '../support/mesh.ts';

export const done = (result) => `DONE: finished\nRESULT: ${JSON.stringify(result)}`;

export function memoryOf({ store }, fields = {}) {
  return new UnifiedMemory({ workflowId: 'wf', stepId: 'write', agentId: 'writer', store, ...fields });
}

/** A started mesh with one plain agent, and a way to open memories on its store. */
export async function plain(settings = {}) {
  const writer = agent('writer');
  const mesh = await startMesh([writer], settings);
  return { mesh, writer, open: (fields?) => memoryOf(writer, fields) };
}

export function auto(role: string, fields = {}) {
  return new AutoAgent({
    role,
    capabilities: [role],
    systemPrompt: 'You help.',
    // With a tool, the coder may answer without running code.
    tools: [spy('idle').tool],
    defaultKernelRole: 'coder',
    ...fields,
  });
}

/** An AutoAgent whose model gives the replies that `ask` is handed. `told` is the opening message of the last request. */
export async function assistant(settings = {}, fields = {}, others = []) {
  const replies = [];
  const model = await serve(() => replies.shift() ?? done('ok'));
  const helper = auto('helper', fields);
  const mesh = await startMesh([helper, ...others], { ...model.settings, ...settings });
  const openings = () => model.requests.map(({ messages }) => messages.find(({ role }) => role === 'user').content);
  return {
    mesh,
    helper,
    openings,
    say: (...said) => replies.push(...said),
    async ask(task: string, userId?, ...said) {
      replies.push(...said);
      const result = await helper.ask(task, { context: userId === undefined ? {} : { userId } });
      return { ...result, told: openings().at(-1) };
    },
  };
}
