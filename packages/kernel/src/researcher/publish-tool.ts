import { isName } from '@jarvis/core/internal';
import { pageKey } from '../search/addresses.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import { jsonSchemaOf } from '../tools/json-schema.ts';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import { objectionTo } from './citations.ts';
import { learnedIn, sourcesOf } from './sources.ts';

export const PUBLISH = 'publish_research_findings';

const EVIDENCE = {
  type: 'array',
  items: {
    type: 'object',
    properties: { claim: { type: 'string' }, url: { type: 'string', description: 'The page or file that says so.' } },
    required: ['claim', 'url'],
  },
};

/** Ends the task with `{ summary, evidence }`, or with `result` if the agent has an output schema. */
export async function publishTool(state: SubAgentState): Promise<KernelTool> {
  const { outputSchema } = state;
  const shape = outputSchema && (await jsonSchemaOf(outputSchema));
  // A reference is from the root of its schema, and would lead nowhere from inside another.
  const isWhole = shape && !JSON.stringify(shape).includes('"$ref"');
  const properties = {
    summary: { type: 'string', description: 'The answer, in full.' },
    evidence: EVIDENCE,
    ...(outputSchema && { result: { ...(isWhole && shape), description: 'The answer, in the shape asked for.' } }),
  };
  const itemsOf = (evidence: unknown): { claim: string; url: string }[] =>
    [evidence ?? []].flat().map((item) => {
      const { claim, url = Object(item).pointer } = typeof item === 'string' ? { claim: '', url: item } : Object(item);
      return { claim: String(claim ?? ''), url };
    });

  return {
    name: PUBLISH,
    description: 'Ends the task with your findings. Evidence may name only what you have read.',
    inputSchema: { type: 'object', properties, required: Object.keys(properties) },
    phase: 'action',
    get dependsOn(): unknown {
      return sourcesOf(state.actions);
    },
    objectTo({ summary, evidence }): string | undefined {
      if (!isName(summary)) return '"summary" must hold the answer';
      return itemsOf(evidence).every(({ url }) => isName(url)) ? undefined : 'each item of "evidence" needs a "url"';
    },
    setbackFor: (error) => ({
      code: 'COMPLETION_REFUSED',
      tolerated: 2,
      isCumulative: true,
      message: `The model kept publishing findings that do not stand: ${error}. Check that its sources can be reached.`,
    }),
    async execute({ summary, evidence: given, result }): Promise<ToolResult> {
      const { read } = learnedIn(state.actions);
      const items = itemsOf(given);
      const cited = items.map(({ url }) => url);
      const error =
        objectionTo({ summary, items, result }, state, cited) ??
        (items.length === 0 && read.length > 0
          ? '"evidence" is empty (say what each source you used showed)'
          : undefined);
      if (error) return { status: 'error', error, text: `The findings were not published: ${error}.` };
      const evidence = items.map(({ claim, url }) => {
        const source = read.find((each) => [each.url, each.asked ?? ''].map(pageKey).includes(pageKey(url)));
        return { claim, url: source?.url ?? url, title: source?.title ?? url };
      });
      const output = outputSchema && result !== undefined ? result : { summary, evidence };
      return { status: 'final', output, data: { evidence } };
    },
  };
}
