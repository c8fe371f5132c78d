import type { ScriptedMessage } from './script.ts';
import { event, type Heard, type Said, SIGNATURE, textOf, type WireFormat } from './wire-format.ts';

interface Part {
  text?: string;
  thought?: boolean;
  functionCall?: { id?: string; name: string; args: unknown };
  functionResponse?: { id?: string; name: string; response: { content?: unknown; error?: unknown } };
}

interface Declaration {
  name: string;
  description?: string;
  parameters?: unknown;
  parametersJsonSchema?: unknown;
}

interface Body {
  systemInstruction?: { parts: Part[] };
  contents: { role: 'user' | 'model'; parts: Part[] }[];
  tools?: { functionDeclarations?: Declaration[] }[];
  generationConfig?: { temperature?: number; maxOutputTokens?: number };
}

const PATH = /\/models\/([^/]+):(generateContent|streamGenerateContent)$/;
const FINISH_REASONS = { stop: 'STOP', 'tool-calls': 'STOP', length: 'MAX_TOKENS', 'content-filter': 'SAFETY' };
const STATUSES: Record<number, string> = { 401: 'UNAUTHENTICATED', 404: 'NOT_FOUND', 429: 'RESOURCE_EXHAUSTED' };

export const geminiFormat: WireFormat = {
  name: 'gemini',
  path: PATH,

  read(sent: unknown, path: string): Heard {
    const { systemInstruction, contents, tools = [], generationConfig } = sent as Body;
    const [, model = '', method] = PATH.exec(path) ?? [];
    return {
      model,
      system: textOf(systemInstruction?.parts),
      messages: contents.flatMap(readMessage),
      tools: tools
        .flatMap(({ functionDeclarations = [] }) => functionDeclarations)
        .map((tool) => ({
          name: tool.name,
          description: tool.description,
          inputSchema: tool.parametersJsonSchema ?? tool.parameters,
        })),
      temperature: generationConfig?.temperature,
      maxTokens: generationConfig?.maxOutputTokens,
      stream: method === 'streamGenerateContent',
    };
  },

  whole: (said) => last(said, partsOf(said)),

  events: (said) => ({
    content: partsOf(said).map((part) =>
      event({ candidates: [{ index: 0, content: { role: 'model', parts: [part] } }], modelVersion: said.model }),
    ),
    ending: [event(last(said, [{ text: '' }]))],
  }),

  error: (code, message) => ({
    error: { code, message, status: STATUSES[code] ?? (code >= 500 ? 'UNAVAILABLE' : 'INVALID_ARGUMENT') },
  }),
};

function readMessage({ role, parts }: Body['contents'][number]): ScriptedMessage[] {
  if (role === 'model') {
    const toolCalls = parts.flatMap(({ functionCall: call }) =>
      call ? { id: call.id ?? call.name, name: call.name, input: call.args } : [],
    );
    const content = textOf(parts.filter(({ thought }) => !thought));
    return [{ role: 'assistant', content, ...(toolCalls.length > 0 && { toolCalls }) }];
  }
  return parts.map(({ text = '', functionResponse: result }): ScriptedMessage => {
    if (!result) return { role, content: text };
    const value = result.response.content ?? result.response.error ?? result.response;
    const content = typeof value === 'string' ? value : JSON.stringify(value);
    return { role: 'tool', content, toolCallId: result.id ?? result.name };
  });
}

function partsOf({ reasoning, pieces, calls }: Said): object[] {
  return [
    ...(reasoning ? [{ text: reasoning, thought: true }] : []),
    ...pieces.map((text) => ({ text })),
    ...calls.map(({ id, name, json }) => ({
      functionCall: { id, name, args: JSON.parse(json) },
      thoughtSignature: SIGNATURE,
    })),
  ];
}

function last({ model, usage, finishReason }: Said, parts: object[]): object {
  const usageMetadata = usage && {
    promptTokenCount: usage.input,
    candidatesTokenCount: usage.output,
    cachedContentTokenCount: usage.cacheRead,
    totalTokenCount: usage.input + usage.output,
  };
  const candidate = { index: 0, content: { role: 'model', parts }, finishReason: FINISH_REASONS[finishReason] };
  return { candidates: [candidate], modelVersion: model, ...(usageMetadata && { usageMetadata }) };
}
