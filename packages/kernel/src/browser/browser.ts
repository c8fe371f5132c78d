import { JarvisError } from '@jarvis/core/internal';
import type { ModelTier } from '@jarvis/llm';
import { BaseSubAgent, BUILT_IN_TOOLS } from '../sub-agents/base-sub-agent.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import { jsonSchemaOf } from '../tools/json-schema.ts';
import type { KernelTool } from '../tools/kernel-tool.ts';
import { isAgentsTool } from '../tools/toolbox.ts';
import { ACTING_TOOLS } from './acting-tools.ts';
import { Browsing } from './browsing.ts';
import { BROWSER_INSTRUCTIONS } from './instructions.ts';
import { findParts } from './launch.ts';
import type { PageTool } from './page-tool.ts';
import { READING_TOOLS } from './reading-tools.ts';
import type { SharedBrowser } from './shared-browser.ts';

/** The sub-agent that does a task on web pages. */
export class Browser extends BaseSubAgent {
  role = 'browser';
  override description =
    'Uses a real web browser: clicks, fills in forms, logs in, and reads pages that need JavaScript.';
  override tier: ModelTier = 'browser';
  readonly #shared: SharedBrowser;
  #browsing: Browsing | undefined;

  constructor(shared: SharedBrowser) {
    super();
    this.#shared = shared;
  }

  getSystemPrompt(): string {
    return BROWSER_INSTRUCTIONS;
  }

  override setupTools(): void {
    const browsing = new Browsing(this.#shared, this.state);
    this.#browsing = browsing;
    this[BUILT_IN_TOOLS].push(...[...ACTING_TOOLS, ...READING_TOOLS].map((tool) => kernelTool(tool, browsing)));
  }

  override async preRunHook({ ctx, settings }: SubAgentState): Promise<void> {
    // A step that is stopped may never get to postRunHook, as when a call hangs.
    ctx.defer(() => this.postRunHook());
    // Before the model is paid for a turn.
    await findParts(settings);
  }

  /** A page that would not open is something to report. Calls that were refused for want of a page are not. */
  override canComplete({ actions }: SubAgentState): true | string {
    const hasTried = actions.some(
      ({ tool, result }) => tool === 'navigate' || result.status !== 'error' || result.rejections,
    );
    return hasTried || 'no page has been opened';
  }

  override getMetadata(state: SubAgentState): Record<string, unknown> {
    if (isAgentsTool('screenshot', state)) return { screenshots: [] };
    const taken = state.actions.filter(({ tool, result }) => tool === 'screenshot' && result.status === 'success');
    return { screenshots: taken.map(({ result }) => result.output) };
  }

  override async postRunHook(): Promise<void> {
    await this.#browsing?.close();
  }
}

/** Throws if `role` is the browser's, and the agent has none. `label` says who asked for it. */
export function requireBrowser(role: unknown, candidates: ReadonlyMap<string, unknown>, label: string): void {
  if (role !== 'browser' || candidates.has(role)) return;
  const message = `${label} is "browser", but the browser is off. Set BROWSER_ENABLED=true, or browserEnabled in the mesh's settings.`;
  throw new JarvisError('BROWSER_DISABLED', message, { retryable: false });
}

async function kernelTool(tool: PageTool, browsing: Browsing): Promise<KernelTool> {
  const { name, description, phase } = tool;
  const inputSchema = await jsonSchemaOf(tool.input);
  return { name, description, phase, inputSchema, execute: (input, signal) => browsing.call(tool, input, signal) };
}
