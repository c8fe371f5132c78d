import type { ScriptedMessage } from './script.ts';
import { event, type Heard, halves, type Said, SIGNATURE, textOf, type WireFormat } from './wire-format.ts';

type Block =
  | { type: 'text'; text: string }
  | { type: 'tool_use'; id: string; name: string; input: unknown }
  | { type: 'tool_result'; tool_use_id: string; content?: string | { text?: string }[] };

interface Body {
  model: string;
  system?: string | { text: string }[];
  messages: { role: 'user' | 'assistant'; content: string | Block[] }[];
  tools?: { name: string; description?: string; input_schema: unknown }[];
  temperature?: number;
  max_tokens: number;
  stream?: boolean;
}

const STOP_REASONS = { stop: 'end_turn', 'tool-calls': 'tool_use', length: 'max_tokens', 'content-filter': 'refusal' };
const ERROR_TYPES: Record<number, string> = {
  401: 'authentication_error',
  429: 'rate_limit_error',
  529: 'overloaded_error',
};

export const anthropicFormat: WireFormat = {
  name: 'anthropic',
  path: /\/messages$/,

  read(sent: unknown): Heard {
    const { model, system, messages, tools = [], temperature, max_tokens, stream = false } = sent as Body;
    return {
      model,
      system: textOf(system),
      messages: messages.flatMap(readMessage),
      tools: tools.map(({ name, description, input_schema }) => ({ name, description, inputSchema: input_schema })),
      temperature,
      maxTokens: max_tokens,
      stream,
    };
  },

  whole(said: Said): object {
    const content = [
      ...(said.reasoning ? [{ type: 'thinking', thinking: said.reasoning, signature: SIGNATURE }] : []),
      ...(said.pieces.length > 0 ? [{ type: 'text', text: said.pieces.join('') }] : []),
      ...said.calls.map(({ id, name, json }) => ({ type: 'tool_use', id, name, input: JSON.parse(json) })),
    ];
    return { ...envelope(said), content, stop_reason: STOP_REASONS[said.finishReason] };
  },

  events(said: Said): { content: string[]; ending: string[] } {
    const blocks: [start: object, deltas: object[]][] = [];
    if (said.reasoning) {
      const thought = { type: 'thinking_delta', thinking: said.reasoning };
      blocks.push([{ type: 'thinking', thinking: '' }, [thought, { type: 'signature_delta', signature: SIGNATURE }]]);
    }
    if (said.pieces.length > 0) {
      blocks.push([{ type: 'text', text: '' }, said.pieces.map((text) => ({ type: 'text_delta', text }))]);
    }
    for (const { id, name, json } of said.calls) {
      const deltas = halves(json).map((half) => ({ type: 'input_json_delta', partial_json: half }));
      blocks.push([{ type: 'tool_use', id, name, input: {} }, deltas]);
    }
    const message = envelope(said);
    const content = [
      { type: 'message_start', message: { ...message, content: [], stop_reason: null } },
      ...blocks.flatMap(([start, deltas], index) => [
        { type: 'content_block_start', index, content_block: start },
        ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
        { type: 'content_block_stop', index },
      ]),
    ];
    const ending = [
      { type: 'message_delta', delta: { stop_reason: STOP_REASONS[said.finishReason] }, usage: message.usage },
      { type: 'message_stop' },
    ];
    return { content: content.map(event), ending: ending.map(event) };
  },

  error: (status, message) => ({
    type: 'error',
    error: { type: ERROR_TYPES[status] ?? (status >= 500 ? 'api_error' : 'invalid_request_error'), message },
  }),
};

function readMessage({ role, content }: Body['messages'][number]): ScriptedMessage[] {
  if (typeof content === 'string') return [{ role, content }];
  const texts = content.filter((block) => block.type === 'text');
  if (role === 'assistant') {
    const toolCalls = content
      .filter((block) => block.type === 'tool_use')
      .map(({ id, name, input }) => ({ id, name, input }));
    return [{ role, content: textOf(texts), ...(toolCalls.length > 0 && { toolCalls }) }];
  }
  return content.flatMap((block): ScriptedMessage[] => {
    if (block.type === 'text') return [{ role, content: block.text }];
    if (block.type !== 'tool_result') return [];
    return [{ role: 'tool', content: textOf(block.content), toolCallId: block.tool_use_id }];
  });
}

// This format must carry usage, so zeros stand for none.
function envelope({ model, usage }: Said): Record<string, unknown> {
  const { input = 0, output = 0, cacheRead = 0 } = usage ?? {};
  const counts = { input_tokens: input - cacheRead, cache_read_input_tokens: cacheRead, output_tokens: output };
  return { id: 'msg_scripted', type: 'message', role: 'assistant', model, usage: counts };
}
