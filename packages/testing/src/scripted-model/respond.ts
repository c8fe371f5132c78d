import type { ServerResponse } from 'node:http';
import { checkOptions, type Rule, rules } from '@jarvis/core/internal';
import type { ScriptedAnswer, ScriptedReply, ScriptedRequest, ScriptedResponse } from './script.ts';
import { complete, event, type WireFormat } from './wire-format.ts';

const JSON_TYPE = { 'content-type': 'application/json' };

const ANSWER_FIELDS: Record<keyof ScriptedAnswer, Rule> = {
  text: { expected: 'a string or an array of strings', accepts: (value) => [value].flat().every(rules.text.accepts) },
  reasoning: rules.text,
  toolCalls: rules.list,
  usage: { expected: '{ input, output } or null', accepts: (value) => typeof value === 'object' },
  finishReason: rules.oneOf('stop', 'tool-calls', 'length', 'content-filter'),
  model: rules.name,
  breakOff: rules.oneOf('error', 'cut', 'end', 'hang'),
  stream: rules.flag,
};
const CALL_FIELDS = { name: rules.required(rules.name), input: rules.anything, id: rules.name };
const RESPONSE_FIELDS = { status: rules.count, message: rules.text, headers: rules.object, body: rules.text };

export function respond(
  response: ServerResponse,
  format: WireFormat,
  request: ScriptedRequest,
  reply: ScriptedReply,
): void {
  if (typeof reply === 'string') sendAnswer(response, format, request, { text: reply });
  else if ('status' in reply) sendResponse(response, format, reply);
  else sendAnswer(response, format, request, reply);
}

export function sendResponse(response: ServerResponse, format: WireFormat, reply: ScriptedResponse): void {
  checkOptions('A scripted response', reply, RESPONSE_FIELDS);
  const { status, message = `Scripted status ${status}`, headers, body } = reply;
  response.writeHead(status, { ...JSON_TYPE, ...headers }).end(body ?? JSON.stringify(format.error(status, message)));
}

function sendAnswer(
  response: ServerResponse,
  format: WireFormat,
  request: ScriptedRequest,
  answer: ScriptedAnswer,
): void {
  checkOptions('A scripted reply', answer, ANSWER_FIELDS);
  for (const call of answer.toolCalls ?? []) checkOptions('A scripted tool call', call, CALL_FIELDS);
  const said = complete(answer, request);
  const fault = format.error(529, 'The scripted model is overloaded');
  const { breakOff } = answer;

  let sent: string;
  if (request.stream && answer.stream !== false) {
    const { content, ending } = format.events(said);
    sent = [...content, ...(breakOff ? [] : ending), ...(breakOff === 'error' ? [event(fault)] : [])].join('');
    response.writeHead(200, { 'content-type': 'text/event-stream' });
  } else {
    const whole = JSON.stringify(breakOff === 'error' ? fault : format.whole(said));
    sent = breakOff && breakOff !== 'error' ? whole.slice(0, whole.length / 2) : whole;
    response.writeHead(200, JSON_TYPE);
  }

  response.flushHeaders();
  if (breakOff === 'hang') response.write(sent);
  else if (breakOff === 'cut') response.write(sent, () => response.socket?.end());
  else response.end(sent);
}
