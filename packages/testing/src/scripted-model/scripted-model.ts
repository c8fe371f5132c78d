import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import type { Settings } from '@jarvis/core';
import { messageOf, type Setting, settingGroups, truncate } from '@jarvis/core/internal';
import { anthropicFormat } from './anthropic-format.ts';
import { geminiFormat } from './gemini-format.ts';
import { openaiFormat } from './openai-format.ts';
import { respond, sendResponse } from './respond.ts';
import type { Responder, Script, ScriptedMessage, ScriptedReply, ScriptedRequest } from './script.ts';
import type { WireFormat } from './wire-format.ts';

export interface ScriptedModelOptions {
  /** The provider that `settings` and `env` configure. Default `compatible`. */
  provider?: Settings['llmProviders'][number];
  /** Default: a real model of that provider, so that calls have a price. */
  model?: string;
}

const FORMATS = [openaiFormat, anthropicFormat, geminiFormat];
const KEY = 'scripted-model-key';

/**
 * A model server on loopback that answers from a script, in the OpenAI, Anthropic and Gemini formats.
 *
 *     await using model = await ScriptedModel.start(['Paris', { status: 429 }]);
 *     const mesh = new Mesh(model.settings);
 */
export class ScriptedModel implements AsyncDisposable {
  readonly requests: ScriptedRequest[] = [];
  readonly #server = createServer((request, response) => void this.#serve(request, response));
  readonly #arrivals = new EventEmitter().setMaxListeners(0);
  readonly #queue: (ScriptedReply | Responder)[];
  readonly #responder: Responder | undefined;
  readonly #options: ScriptedModelOptions;
  readonly #complaints: unknown[] = [];
  #url = '';

  private constructor(script: Script, options: ScriptedModelOptions) {
    this.#queue = typeof script === 'function' ? [] : [...script];
    this.#responder = typeof script === 'function' ? script : undefined;
    this.#options = options;
  }

  static async start(script: Script = [], options: ScriptedModelOptions = {}): Promise<ScriptedModel> {
    const model = new ScriptedModel(script, options);
    // An idle connection that the server closes could race with the client's next request.
    model.#server.keepAliveTimeout = 0;
    await once(model.#server.listen(0, '127.0.0.1'), 'listening');
    model.#url = `http://127.0.0.1:${(model.#server.address() as AddressInfo).port}`;
    return model;
  }

  get url(): string {
    return this.#url;
  }

  /** For `new Mesh()` or `createLlmClient()`. They rule out every other provider, and make retries quick. */
  get settings(): Partial<Settings> {
    const { provider = 'compatible', model } = this.#options;
    const { url } = this;
    const connection = {
      compatible: { llmEndpoint: url, llmApiKey: KEY, llmModel: model ?? 'gpt-4o' },
      openai: { openaiBaseUrl: url, openaiApiKey: KEY, openaiModel: model ?? 'gpt-4o' },
      azure: { azureEndpoint: url, azureApiKey: KEY, azureDeployment: model ?? 'gpt-4o' },
      claude: { claudeEndpoint: url, anthropicApiKey: KEY, claudeModel: model ?? 'claude-sonnet-4-5' },
      gemini: { geminiBaseUrl: url, geminiApiKey: KEY, geminiModel: model ?? 'gemini-2.5-flash' },
    };
    return { ...connection[provider], llmProviders: [provider], llm429BaseDelayMs: 1 };
  }

  /** The same as `settings`, for a child process. */
  get env(): Record<string, string> {
    const known: Record<string, Setting<unknown>> = settingGroups.Models;
    const variables = Object.entries(this.settings).map(([name, value]) => {
      const { env, inSeconds } = known[name] as Setting<unknown>;
      return [env[0], String(inSeconds ? Number(value) / 1000 : value)];
    });
    return Object.fromEntries(variables);
  }

  /** How many replies of the list have not been asked for. */
  get remaining(): number {
    return this.#queue.length;
  }

  /** Adds replies to the list, which is used up before a script function is asked. */
  add(...replies: (ScriptedReply | Responder)[]): void {
    this.#queue.push(...replies);
  }

  /** Waits for request number `count`, from 1. */
  async received(count = 1): Promise<ScriptedRequest> {
    while (this.requests.length < count) await once(this.#arrivals, 'request');
    return this.requests[count - 1] as ScriptedRequest;
  }

  /** Stops the server. Throws if a call came that the script had no reply for, or a real provider would refuse. */
  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
    const complaints = this.#complaints.splice(0);
    if (complaints.length > 0) throw complaints[0];
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = incoming.url ?? '';
    const format = FORMATS.find((each) => each.path.test(withoutQuery(path)));
    const sent = await readText(incoming).catch(() => undefined);
    if (sent === undefined) return;
    try {
      if (!format) throw new Error(`The scripted model does not serve ${incoming.method} ${path}.`);
      const request = this.#record(format, incoming, JSON.parse(sent));
      checkPairing(request.messages);
      respond(response, format, request, await this.#replyTo(request));
    } catch (complaint) {
      this.#complaints.push(complaint);
      // A status that clients do not retry.
      sendResponse(response, format ?? openaiFormat, { status: 400, message: messageOf(complaint) });
    }
  }

  #record(
    format: WireFormat,
    { url: path = '', headers }: IncomingMessage,
    body: Record<string, unknown>,
  ): ScriptedRequest {
    const heard = format.read(body, withoutQuery(path));
    const lastMessage = heard.messages.at(-1)?.content ?? '';
    const request = { index: this.requests.length, format: format.name, ...heard, lastMessage, path, headers, body };
    this.requests.push(request);
    this.#arrivals.emit('request');
    return request;
  }

  async #replyTo(request: ScriptedRequest): Promise<ScriptedReply> {
    const next = this.#queue.shift() ?? this.#responder;
    const reply = typeof next === 'function' ? await next(request) : next;
    if (reply !== undefined) return reply;
    const last = JSON.stringify(truncate(request.lastMessage, 300));
    throw new Error(`The script has no reply for call ${request.index + 1}, whose last message is ${last}.`);
  }
}

function withoutQuery(path: string): string {
  return path.replace(/\?.*/, '');
}

/** Real providers refuse a history in which a tool call is not followed at once by its result. */
function checkPairing(messages: readonly ScriptedMessage[]): void {
  let open: string[] = [];
  for (const { role, toolCalls = [], toolCallId = '' } of messages) {
    if (role !== 'tool' && open.length > 0) break;
    if (role !== 'tool') open = toolCalls.map(({ id }) => id);
    else if (open.includes(toolCallId)) open.splice(open.indexOf(toolCallId), 1);
    else throw new Error(`The result of the tool call "${toolCallId}" does not follow that call.`);
  }
  if (open.length > 0) throw new Error(`The tool call "${open[0]}" is not followed by its result.`);
}
