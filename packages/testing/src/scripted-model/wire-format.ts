import type { ScriptedAnswer, ScriptedRequest, ScriptedUsage } from './script.ts';

/** An answer with its defaults filled in. */
export interface Said {
  model: string;
  pieces: string[];
  reasoning: string;
  calls: { id: string; name: string; json: string }[];
  usage: Required<ScriptedUsage> | null;
  finishReason: NonNullable<ScriptedAnswer['finishReason']>;
}

export type Heard = Pick<
  ScriptedRequest,
  'model' | 'system' | 'messages' | 'tools' | 'temperature' | 'maxTokens' | 'stream'
>;

/** One provider's way of writing requests, replies and errors. */
export interface WireFormat {
  name: ScriptedRequest['format'];
  path: RegExp;
  read(body: unknown, path: string): Heard;
  whole(said: Said): object;
  /** Server-sent events. A reply that breaks off lacks the `ending`. */
  events(said: Said): { content: string[]; ending: string[] };
  error(status: number, message: string): object;
}

/** Stands for the signatures that Anthropic and Gemini put on reasoning and want back. */
export const SIGNATURE = 'scripted-signature';

export function event(data: object): string {
  const name = 'type' in data ? `event: ${data.type}\n` : '';
  return `${name}data: ${JSON.stringify(data)}\n\n`;
}

export function textOf(content: string | { text?: string }[] | null | undefined): string {
  return typeof content === 'string' ? content : (content ?? []).map(({ text = '' }) => text).join('');
}

/** Real servers send a tool call's arguments in pieces. */
export function halves(text: string): string[] {
  const middle = Math.floor(text.length / 2);
  return [text.slice(0, middle), text.slice(middle)];
}

export function complete(answer: ScriptedAnswer, request: ScriptedRequest): Said {
  const { text = [], reasoning = '', toolCalls = [], model = request.model } = answer;
  const pieces = [text].flat();
  const calls = toolCalls.map(({ id, name, input = {} }, position) => ({
    id: id ?? `call_${request.index}_${position}`,
    name,
    json: typeof input === 'string' ? input : JSON.stringify(input),
  }));
  const tokensIn = (value: unknown): number => Math.ceil(JSON.stringify(value).length / 4);
  const estimate = {
    input: tokensIn([request.system, request.messages, request.tools]),
    output: Math.min(tokensIn([pieces, reasoning, calls]), request.maxTokens ?? Number.POSITIVE_INFINITY),
  };
  const usage = answer.usage === null ? null : { cacheRead: 0, ...(answer.usage ?? estimate) };
  const finishReason = answer.finishReason ?? (calls.length > 0 ? 'tool-calls' : 'stop');
  return { model, pieces, reasoning, calls, usage, finishReason };
}
