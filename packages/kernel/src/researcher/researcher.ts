import type { Workshop } from '../program/workshop.ts';
import { hasFailed } from '../search/results.ts';
import { BaseSubAgent, BUILT_IN_TOOLS, type Completion, REMINDER } from '../sub-agents/base-sub-agent.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import { objectionTo } from './citations.ts';
import { fileTools } from './file-tools.ts';
import { PUBLISH, publishTool } from './publish-tool.ts';
import { readTool } from './read-pages.ts';
import { batchSearchTool, searchTool } from './search-tools.ts';
import { learnedIn, sourcesOf } from './sources.ts';

const INSTRUCTIONS = `# How you work

You answer from sources that you read, and not from memory.

- If the task names a page or a file, start there. Otherwise search, with a few telling words.
- A search result only tells you where to look. Read a page before you rely on it, and follow its links where they lead to the answer.
- Prefer the source that a fact comes from. Where sources disagree, or leave something open, say so.
- A search that was blocked or failed shows nothing about what exists. Never report it as "nothing found".
- Finish with ${PUBLISH}. Give each claim with the address of the page that you read it on. An answer that cites anything else is sent back.`;

/** The sub-agent that answers from pages and files, and says which. */
export class Researcher extends BaseSubAgent {
  role = 'researcher';
  override description = 'Finds things out: searches the internet, reads pages and PDFs, and answers with its sources.';
  override [REMINDER] = `Search, read a source, or call ${PUBLISH}.`;
  readonly #workshop: Workshop;

  constructor(workshop: Workshop) {
    super();
    this.#workshop = workshop;
  }

  getSystemPrompt(): string {
    return INSTRUCTIONS;
  }

  override async setupTools(): Promise<void> {
    const { web, workspace } = this.#workshop;
    const { agent, settings } = this.state;
    const searching = [searchTool(web, 'search_internet', 'Searches the internet.'), batchSearchTool(web)];
    this[BUILT_IN_TOOLS].push(
      ...(agent.enableSearch === false ? [] : searching),
      readTool(web, settings),
      ...(workspace.instructions === '' ? [] : fileTools(workspace)),
      await publishTool(this.state),
    );
  }

  override canComplete(state: SubAgentState, completion: Completion): true | string {
    return objectionTo(completion, state) ?? true;
  }

  override getMetadata({ actions }: SubAgentState): Record<string, unknown> {
    const failures = learnedIn(actions).searches.flatMap(({ providers }) => providers.filter(hasFailed));
    const searchProblems = [...new Map(failures.map((each) => [each.message, each])).values()];
    const { evidence } = Object(actions.find(({ result }) => result.status === 'final')?.result.data);
    return {
      sources: sourcesOf(actions),
      ...(evidence && { evidence }),
      ...(failures.length > 0 && { searchProblems }),
    };
  }
}
