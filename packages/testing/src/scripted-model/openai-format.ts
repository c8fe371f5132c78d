import type { ScriptedMessage } from './script.ts';
import { event, type Heard, halves, type Said, textOf, type WireFormat } from './wire-format.ts';

interface Message {
  role: 'system' | 'developer' | ScriptedMessage['role'];
  content: string | { text?: string }[] | null;
  tool_calls?: { id: string; function: { name: string; arguments: string } }[];
  tool_call_id?: string;
}

interface Body {
  model: string;
  messages: Message[];
  tools?: { function: { name: string; description?: string; parameters?: unknown } }[];
  temperature?: number;
  max_tokens?: number;
  max_completion_tokens?: number;
  stream?: boolean;
}

export const openaiFormat: WireFormat = {
  name: 'openai',
  path: /\/chat\/completions$/,

  read(sent: unknown): Heard {
    const { model, messages, tools = [], temperature, stream = false, ...limits } = sent as Body;
    const isSystem = ({ role }: Message): boolean => role === 'system' || role === 'developer';
    return {
      model,
      system: messages
        .filter(isSystem)
        .map(({ content }) => textOf(content))
        .join('\n\n'),
      messages: messages.filter((message) => !isSystem(message)).map(readMessage),
      tools: tools.map(({ function: { name, description, parameters } }) => ({
        name,
        description,
        inputSchema: parameters,
      })),
      temperature,
      maxTokens: limits.max_completion_tokens ?? limits.max_tokens,
      stream,
    };
  },

  whole(said: Said): object {
    const calls = said.calls.map(({ id, name, json }) => ({
      id,
      type: 'function',
      function: { name, arguments: json },
    }));
    const message = {
      role: 'assistant',
      content: said.pieces.join(''),
      ...(said.reasoning && { reasoning_content: said.reasoning }),
      ...(calls.length > 0 && { tool_calls: calls }),
    };
    const choices = [{ index: 0, message, finish_reason: finishOf(said) }];
    return { id: 'chatcmpl-scripted', object: 'chat.completion', model: said.model, choices, usage: usageOf(said) };
  },

  events(said: Said): { content: string[]; ending: string[] } {
    const chunk = (fields: object): string =>
      event({ id: 'chatcmpl-scripted', object: 'chat.completion.chunk', model: said.model, ...fields });
    const deltas = [
      { role: 'assistant', content: '' },
      ...(said.reasoning ? [{ reasoning_content: said.reasoning }] : []),
      ...said.pieces.map((content) => ({ content })),
      ...said.calls.flatMap(({ id, name, json }, index) => [
        { tool_calls: [{ index, id, type: 'function', function: { name, arguments: '' } }] },
        ...halves(json).map((half) => ({ tool_calls: [{ index, function: { arguments: half } }] })),
      ]),
    ];
    return {
      content: deltas.map((delta) => chunk({ choices: [{ index: 0, delta, finish_reason: null }] })),
      ending: [
        chunk({ choices: [{ index: 0, delta: {}, finish_reason: finishOf(said) }] }),
        ...(said.usage ? [chunk({ choices: [], usage: usageOf(said) })] : []),
        'data: [DONE]\n\n',
      ],
    };
  },

  error: (status, message) => ({
    error: { message, type: status >= 500 ? 'server_error' : 'invalid_request_error', param: null, code: null },
  }),
};

function readMessage({ role, content, tool_calls, tool_call_id }: Message): ScriptedMessage {
  const toolCalls = tool_calls?.map(({ id, function: call }) => ({
    id,
    name: call.name,
    input: JSON.parse(call.arguments),
  }));
  return {
    role: role as ScriptedMessage['role'],
    content: textOf(content),
    ...(toolCalls && { toolCalls }),
    ...(tool_call_id && { toolCallId: tool_call_id }),
  };
}

function finishOf({ finishReason }: Said): string {
  return finishReason.replace('-', '_');
}

function usageOf({ usage }: Said): object | undefined {
  if (!usage) return undefined;
  return {
    prompt_tokens: usage.input,
    completion_tokens: usage.output,
    total_tokens: usage.input + usage.output,
    prompt_tokens_details: { cached_tokens: usage.cacheRead },
  };
}
