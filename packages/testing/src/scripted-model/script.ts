/** A request as the server understood it, the same in every provider's format. */
export interface ScriptedRequest {
  /** Counts from 0. */
  index: number;
  format: 'openai' | 'anthropic' | 'gemini';
  model: string;
  system: string;
  messages: ScriptedMessage[];
  /** The content of the last message: the user's prompt or a tool's result. */
  lastMessage: string;
  tools: { name: string; description?: string; inputSchema?: unknown }[];
  temperature?: number;
  maxTokens?: number;
  stream: boolean;
  /** With the query. */
  path: string;
  headers: Record<string, string | string[] | undefined>;
  /** As it was sent. */
  body: Record<string, unknown>;
}

export interface ScriptedMessage {
  role: 'user' | 'assistant' | 'tool';
  content: string;
  toolCalls?: { id: string; name: string; input: unknown }[];
  toolCallId?: string;
}

export interface ScriptedToolCall {
  name: string;
  /** A string is sent as it is, so it can be broken JSON. Gemini's format cannot carry that. */
  input?: Record<string, unknown> | string;
  id?: string;
}

export interface ScriptedUsage {
  /** With the cached tokens. */
  input: number;
  output: number;
  cacheRead?: number;
}

/** What the model says. */
export interface ScriptedAnswer {
  /** An array is streamed piece by piece. */
  text?: string | string[];
  reasoning?: string;
  toolCalls?: ScriptedToolCall[];
  /** Default: a token for every four characters. `null` reports none. */
  usage?: ScriptedUsage | null;
  finishReason?: 'stop' | 'tool-calls' | 'length' | 'content-filter';
  /** The model that claims to have answered. Default: the one that was asked for. */
  model?: string;
  /** After any text, in place of the ending: an error event, a dropped connection, a bare end, or silence. */
  breakOff?: 'error' | 'cut' | 'end' | 'hang';
  /** `false` answers a streaming request with one JSON body, as some proxies do. */
  stream?: false;
}

/** An HTTP error in the provider's format or, with `body`, any response at all. */
export interface ScriptedResponse {
  status: number;
  message?: string;
  headers?: Record<string, string>;
  body?: string;
}

/** A string is the model's text. */
export type ScriptedReply = string | ScriptedAnswer | ScriptedResponse;

/** If it throws, the call is refused and `close()` throws that error. `undefined` makes the call a surprise. */
export type Responder = (request: ScriptedRequest) => ScriptedReply | undefined | Promise<ScriptedReply | undefined>;

/** A reply for each call in turn, or one function that answers them all. */
export type Script = readonly (ScriptedReply | Responder)[] | Responder;
