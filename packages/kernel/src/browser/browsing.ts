import { stripVTControlCharacters } from 'node:util';
import { conform, isRecord, messageOf, truncate } from '@jarvis/core/internal';
import type { SubAgentState } from '../sub-agents/state.ts';
import type { ToolResult } from '../tools/kernel-tool.ts';
import { lossNotice } from './instructions.ts';
import type { PageTool } from './page-tool.ts';
import { hide, passwordsOn } from './secrets.ts';
import type { SharedBrowser } from './shared-browser.ts';
import type { Visit } from './visit.ts';

const LONGEST_ERROR = 1200;

/** Journaled with the result of each call that had a visit, which is how a replay learns that there was one. */
interface Trail {
  visited: { url: string | undefined };
}

/**
 * One task's calls to the browser. A replay gives back recorded results, but not the page, and nothing is done to rebuild
 * that: even a GET may be a click or a form. Until the model navigates again, it is told of the loss and nothing runs.
 */
export class Browsing {
  readonly #browser: SharedBrowser;
  readonly #state: SubAgentState;
  readonly #passwords = new Set<string>();
  #visit: Visit | undefined;
  #isClosed = false;

  constructor(browser: SharedBrowser, state: SubAgentState) {
    this.#browser = browser;
    this.#state = state;
  }

  async call(tool: PageTool, given: unknown, signal: AbortSignal | undefined): Promise<ToolResult> {
    let input: unknown;
    try {
      input = await conform(tool.input, withoutNulls(given), `The input of the tool "${tool.name}"`);
    } catch (error) {
      return { status: 'error', error: messageOf(error) };
    }
    const trail = this.#visit?.isOpen ? undefined : this.#lastTrail();
    const loss = trail && lossNotice(trail.visited.url);
    if (!tool.opensPage && (loss || !this.#visit?.page)) {
      return noPage(`${tool.name} was not run. ${loss ?? 'No page is open.'} Call navigate.`);
    }
    const visit = this.#visit?.isOpen ? this.#visit : await this.#open();
    const { text, hasFailed } = await visit.withinLimit(() => this.#attempt(tool, input, visit));
    // A step that is stopped closes its visit, and what that does to the call is not the call's result.
    signal?.throwIfAborted();
    if (hasFailed && !visit.isOpen) {
      const notice = lossNotice(this.#lastTrail()?.visited.url);
      return noPage(`The page crashed or stopped answering during ${tool.name}. ${notice} Call navigate.`);
    }

    // First, since a long result is cut at its end.
    const notes = [...(loss ? [loss] : []), ...visit.takeNotes()].map((note) => `Note: ${note}`);
    const said = hide([...notes, text].join('\n'), this.#passwords);
    const url = visit.page?.url();
    const data: Trail = { visited: { url: url?.startsWith('http') ? hide(url, this.#passwords) : undefined } };
    if (hasFailed) return { status: 'error', error: said, data };
    return { status: 'success', output: text, ...(said !== text && { text: said }), data };
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#visit?.close();
  }

  async #open(): Promise<Visit> {
    this.#visit = await this.#browser.visit();
    if (this.#isClosed) await this.#visit.close();
    return this.#visit;
  }

  async #attempt(tool: PageTool, input: unknown, visit: Visit): Promise<{ text: string; hasFailed: boolean }> {
    let [text, hasFailed] = ['', false];
    try {
      text = await tool.run(input, { page: visit.page ?? (await visit.context.newPage()), visit, state: this.#state });
    } catch (error) {
      [text, hasFailed] = [truncate(stripVTControlCharacters(messageOf(error)).trim(), LONGEST_ERROR), true];
    }
    for (const password of await passwordsOn(visit.page)) this.#passwords.add(password);
    return { text: hide(text, this.#passwords), hasFailed };
  }

  #lastTrail(): Trail | undefined {
    const isTrail = (data: unknown): data is Trail => isRecord(data) && 'visited' in data;
    return this.#state.actions.map(({ result }) => result.data).findLast(isTrail);
  }
}

/** Of a kind that the failure ledger lets the model try again. */
function noPage(error: string): ToolResult {
  return { status: 'error', error, output: { errorType: 'NETWORK' } };
}

/** Models fill the arguments that they do not need with `null`. */
function withoutNulls(input: unknown): unknown {
  return isRecord(input) ? Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null)) : input;
}
