import { digest, isName } from '@jarvis/core/internal';
import type { Learned } from '../researcher/sources.ts';
import type { Action } from '../tools/kernel-tool.ts';
import { textOf } from '../tools/use-tool.ts';

const SEARCHING = ['search_internet', 'search_internet_batch'];
const READING = ['read_web_content', 'browser_navigate'];
const SAME_QUERY = 0.7;
const PLATEAU_TURNS = 3;
const STOP_WORDS = new Set('an and are as at be by do does for from how in is it of on or the to what with'.split(' '));
const TRACKING = /^(utm_(source|medium|campaign|content|term)|ref|source|fbclid|gclid|mc_[ce]id)$/i;

/** Keeps the model from searching for, or reading, what it already has. It knows such tools by their names. */
export class EpistemicLedger {
  readonly #searches: { words: Set<string>; turn: number }[] = [];
  readonly #pages = new Map<string, number>();
  readonly #learnt = new Set<string>();
  #turnsWithoutNews = 0;

  record({ turn, tool, input, result }: Action): void {
    if (result.status === 'error') return;
    for (const query of queriesOf(tool, input)) this.#searches.push({ words: wordsOf(query), turn });
    // Of several pages, some may have failed.
    const { read }: Learned = Object(result.data);
    for (const url of urlsOf(tool, input))
      if (!read || read.some(({ asked }) => asked === url)) this.#pages.set(pageOf(url), turn);
  }

  /** What to tell the model in place of making this call. A batch is refused only if nothing in it is new. */
  refusalOf(tool: string, input: Record<string, unknown>): string | undefined {
    const searched = (words: Set<string>): number | undefined =>
      this.#searches.find((earlier) => similarity(earlier.words, words) >= SAME_QUERY)?.turn;
    const turns = [
      ...queriesOf(tool, input).map((query) => searched(wordsOf(query))),
      ...urlsOf(tool, input).map((url) => this.#pages.get(pageOf(url))),
    ];
    if (turns.length === 0 || turns.includes(undefined)) return undefined;
    return SEARCHING.includes(tool)
      ? `REDUNDANT_SEARCH: you searched for much the same in turn ${turns[0]}. Use that result, or search for something else.`
      : `REDUNDANT_URL: you read this in turn ${turns[0]}. read_turn_result shows it again.`;
  }

  /** Takes the calls of one turn. Advises finishing when research has stopped turning anything up. */
  adviceAfter(actions: readonly Action[]): string | undefined {
    const research = actions.filter(({ tool }) => SEARCHING.includes(tool) || READING.includes(tool));
    if (research.length === 0) return undefined;
    const known = this.#learnt.size;
    for (const { result } of research) if (result.status !== 'error') this.#learnt.add(digest(textOf(result)));
    this.#turnsWithoutNews = this.#learnt.size > known ? 0 : this.#turnsWithoutNews + 1;
    if (this.#turnsWithoutNews !== PLATEAU_TURNS) return undefined;
    return `KNOWLEDGE_PLATEAU: ${PLATEAU_TURNS} turns of research have turned up nothing new. Consider answering from what you have.`;
  }
}

function queriesOf(tool: string, { query, queries }: Record<string, unknown>): string[] {
  return SEARCHING.includes(tool) ? [query, queries].flat().filter(isName) : [];
}

/** A read from an offset goes on in a page, and does not repeat it. */
function urlsOf(tool: string, { url, urls, offset }: Record<string, unknown>): string[] {
  return READING.includes(tool) && !(Number(offset) > 0) ? [url, urls].flat().filter(isName) : [];
}

/** Single digits, `C#` and `C++` stay: they tell one version or language from another. */
function wordsOf(query: string): Set<string> {
  const words = query.toLowerCase().match(/[\p{L}\p{M}\p{N}]+[#+]*/gu) ?? [];
  return new Set(words.filter((word) => !/^[a-z]$/.test(word) && !STOP_WORDS.has(word)));
}

function similarity(a: Set<string>, b: Set<string>): number {
  const shared = [...a].filter((word) => b.has(word)).length;
  return shared && shared / (a.size + b.size - shared);
}

/** The path keeps its case, since servers tell `/A` from `/a`. */
function pageOf(address: string): string {
  if (!URL.canParse(address)) return address;
  const { protocol, host, pathname, searchParams } = new URL(address);
  const query = new URLSearchParams([...searchParams].filter(([name]) => !TRACKING.test(name)));
  return `${protocol}//${host}${pathname.replace(/\/$/, '')}?${query}`;
}
