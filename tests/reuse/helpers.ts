import { defineTool } from '@jarvis/core';
import { AutoAgent } from '@jarvis/kernel';
import { serve } from '../llm/helpers.ts';
import { startMesh, tempFolder } from '../support/mesh.ts';

export const writes = (code: string) => ({ toolCalls: [{ name: 'write_code', input: { code } }] });
export const calls = (name: string, input = {}) => ({ toolCalls: [{ name, input }] });

/** A tool that keeps its inputs in `made`, and answers with `answer()`. */
export function spy(name: string, fields = {}, answer = (_input) => 'done') {
  const made = [];
  const tool = defineTool({
    name,
    description: `Does ${name}`,
    ...fields,
    execute: (input) => made.push(input) && answer(input),
  });
  return { tool, made };
}

/** An analyst whose model says what `say()` has lined up, and fails the test if it is asked for more. */
export async function bench(fields = {}, settings = {}) {
  const replies = [];
  const model = await serve((request) =>
    typeof replies[0] === 'function' ? replies.shift()(request) : replies.shift(),
  );
  const folders = { dataDir: tempFolder(), coderWorkspace: tempFolder() };
  const start = (changed = {}) => {
    const identity = { role: 'analyst', capabilities: ['analysis'], systemPrompt: 'You analyse orders.' };
    return startMesh([new AutoAgent({ ...identity, defaultKernelRole: 'coder', ...fields, ...changed })], {
      ...model.settings,
      ...folders,
      ...settings,
    });
  };
  const it = {
    ...folders,
    start,
    requests: model.requests,
    mesh: await start(),
    say: (...said) => replies.push(...said),
    async restart(changed?) {
      await it.mesh.stop();
      it.mesh = await start(changed);
    },
    async solve(params = {}, ...said) {
      it.say(...said);
      const [result] = await it.mesh.workflow([{ agent: 'analyst', task: 'Total the orders', params }]);
      if (replies.length > 0) throw new Error(`The model was not asked for ${JSON.stringify(replies)}`);
      return result;
    },
    /** All that the model was told in its latest request. */
    told: () =>
      model.requests
        .at(-1)
        .messages.map((message) => message.content)
        .join('\n'),
  };
  return it;
}
