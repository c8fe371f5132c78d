import type { Tool } from '@jarvis/core';
import { fingerprint, toText, truncate } from '@jarvis/core/internal';
import type { FetchRequest, FetchResponse, HostReply, Workspace } from '@jarvis/sandbox/internal';

/** A call that code made to the outside, in brief. */
export interface OutsideCall {
  /** The same for two calls that ask the same thing with the same arguments. */
  target: string;
  changesOutside: boolean;
  /** It threw, or a server answered with an error. */
  failed?: boolean;
  /** The call and its reply, for a model to read. */
  text: string;
}

export const TOOL_PREFIX = 'tools.';
export const FETCH_PREFIX = 'fetch ';

const SAFE_METHODS = /^(GET|HEAD|OPTIONS)$/i;
const LONGEST_PART = 200;
const MOST_LISTED = 30;

/** A tool is taken to change things unless it says that it does not. */
export function describeCall(name: string, args: unknown[], tools: readonly Tool[], workspace: Workspace): OutsideCall {
  if (name === 'fetch') {
    const { method, url, body } = Object(args[0]) as Partial<FetchRequest>;
    const text = `fetch ${method} ${brief(url)}${body === undefined ? '' : ` with ${brief(body)}`}`;
    return {
      target: FETCH_PREFIX + fingerprint([method, String(url).split('#')[0]]),
      changesOutside: !SAFE_METHODS.test(String(method)),
      text,
    };
  }
  const text = `${name}(${args.map(brief).join(', ')})`.slice(0, LONGEST_PART * 4);
  const tool = tools.find((each) => TOOL_PREFIX + each.name === name);
  if (tool) return { target: targetOf(name, [args[0] ?? {}]), changesOutside: !tool.readOnly, text };
  return { target: targetOf(name, args), changesOutside: workspace.changesOutside(name, args), text };
}

export function targetOf(name: string, args: unknown[]): string {
  return `${name} ${fingerprint(args)}`;
}

export function hasFailed(name: string, reply: HostReply | undefined): boolean {
  if (!reply) return false;
  if (name === 'search.extractContent' && 'value' in reply) return !Object(reply.value).success;
  return 'error' in reply || (name === 'fetch' && (reply.value as FetchResponse).status >= 400);
}

export function describeReply(name: string, reply: HostReply | undefined): string {
  if (!reply) return 'was cut off, and may or may not have taken effect';
  if ('error' in reply) return `failed: ${brief(reply.error.message)}`;
  return name === 'fetch' ? `answered ${(reply.value as FetchResponse).status}` : `gave ${brief(reply.value)}`;
}

/** What a model has to know before it writes the next program. Empty if no call was made. */
export function callsAlreadyMade(calls: readonly OutsideCall[]): string {
  const changing = calls.filter((call) => call.changesOutside);
  const listed = [...changing, ...calls.filter((call) => !call.changesOutside)].slice(0, MOST_LISTED);
  if (listed.length === 0) return '';
  const more = calls.length > listed.length ? [`- … and ${calls.length - listed.length} more, not shown`] : [];
  const warning =
    changing.length > 0 ? ' A new program makes its calls anew, so leave out those that must not happen twice.' : '';
  const lines = calls.filter((call) => listed.includes(call)).map(({ text }) => `- ${text}`);
  return [`These calls were already made.${warning}`, ...lines, ...more].join('\n');
}

function brief(value: unknown): string {
  return truncate(toText(value), LONGEST_PART).replace(/\s+/g, ' ');
}
