import { isRecord, toText, truncate } from '@jarvis/core/internal';
import { isWebUrl, pageKey } from '../search/addresses.ts';
import { failureOf } from '../search/results.ts';
import type { SubAgentState } from '../sub-agents/state.ts';
import type { Action } from '../tools/kernel-tool.ts';
import { learnedIn } from './sources.ts';

const URL_IN_TEXT = /https?:\/\/(?:[^\s<>"`()[\]{}|\\，。、；（）「」“”]|\([^\s<>"()]{0,200}\))+/gi;
const CITING_FIELD = /source|citation|cite|evidence|reference/i;
const PEER_TOOL = 'ask_peer';

export function urlsIn(text: string): string[] {
  return [...new Set(text.match(URL_IN_TEXT))].map((url) => url.replace(/[.,;:!?'*_]{1,20}$/, ''));
}

/**
 * Why this answer may not be given, if it may not. An address in a field such as `sources` must have been read. In prose
 * it may also be one that a source spells out, such as an API's. As the whole of another field it may be a source's link.
 */
export function objectionTo(answer: unknown, state: SubAgentState, cited: readonly string[] = []): string | undefined {
  const { read } = learnedIn(state.actions);
  const given = givenTo(state);
  const keysOf = (urls: (string | undefined)[]): Set<string> =>
    new Set(urls.flatMap((url) => (url ? pageKey(url) : [])));
  // What an earlier step or one of the agent's own tools cites is taken on its word.
  const wasRead = keysOf([...read.flatMap(({ url, asked }) => [url, asked]), ...urlsIn(toText(given))]);
  const isMentioned = keysOf(read.flatMap(({ mentions = [] }) => mentions));
  const isLinked = keysOf(read.flatMap(({ links = [] }) => links));

  const unread = cited.filter((url) => !wasRead.has(pageKey(url)));
  for (const { text, isCiting } of textsIn(answer)) {
    const isWhole = isWebUrl(text) && !/\s/.test(text);
    for (const url of isWhole ? [text] : urlsIn(text)) {
      const key = pageKey(url);
      const isFact = !isCiting && (isMentioned.has(key) || (isWhole && isLinked.has(key)));
      if (!wasRead.has(key) && !isFact) unread.push(url);
    }
  }
  if (unread.length > 0) {
    const listed = truncate([...new Set(unread)].join(', '), 600);
    return `the answer cites what was not read: ${listed} (read it with read_web_content, or leave it out)`;
  }
  return read.length + given.length > 0 ? undefined : whyUnfounded(state.actions);
}

/** What the model has to go on, apart from pages and files. */
function givenTo({ task, agent, actions }: SubAgentState): unknown[] {
  const own = [PEER_TOOL, ...(agent.tools ?? []).map(({ name }) => name)];
  const answers = actions.filter(({ tool, result }) => own.includes(tool) && result.status === 'success');
  return [
    ...Object.values(task.context?.previousStepResults ?? {}),
    ...answers.map(({ result }) => result.text ?? result.output),
  ];
}

/** With nothing read, the one honest answer is that the searches, which all worked, found nothing. */
function whyUnfounded(actions: readonly Action[]): string | undefined {
  const { searches } = learnedIn(actions);
  const failure = searches
    .filter(({ found }) => found === 0)
    .map(({ providers }) => failureOf({ results: [], providers }))
    .findLast(Boolean);
  if (searches.length > 0 && !failure && searches.every(({ found }) => found === 0)) return undefined;
  const failedRead = actions.findLast(({ tool, result }) => tool === 'read_web_content' && result.status === 'error');
  const cause = failure ?? (failedRead?.result.status === 'error' ? failedRead.result.error : undefined);
  return cause ? `no source has been read. ${cause.replace(/\.$/, '')}` : 'no source has been read';
}

function* textsIn(value: unknown, isCiting = false): Generator<{ text: string; isCiting: boolean }> {
  if (typeof value === 'string') yield { text: value, isCiting };
  if (Array.isArray(value)) for (const item of value) yield* textsIn(item, isCiting);
  if (!isRecord(value)) return;
  for (const [key, item] of Object.entries(value)) {
    yield { text: key, isCiting };
    // The words of a claim are prose, wherever they stand.
    yield* textsIn(item, !/^(claim|quote)$/.test(key) && (isCiting || CITING_FIELD.test(key)));
  }
}
