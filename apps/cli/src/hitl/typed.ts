import { userInfo } from 'node:os';
import { type HumanRequest, JarvisError } from '@jarvis/core';
import { messageOf } from '@jarvis/core/internal';
import { takesYesOrNo } from '@jarvis/workflow/internal';

/** A container's user may have no entry in the system's list. */
export function osUser(): string {
  try {
    return userInfo().username;
  } catch {
    return process.env.USER || process.env.USERNAME || 'cli';
  }
}

/** Choices can be picked by their number, unless one of them could be taken for a number. */
export function isNumbered(request: HumanRequest): boolean {
  const words = request.choices?.flatMap(({ value, label = '' }) => [value, label]);
  return !takesYesOrNo(request) && words !== undefined && !words.some((word) => /^\s*\d+\s*$/.test(word));
}

/** The answer that a typed text stands for. The request itself checks it. */
export function answerOf(request: HumanRequest, text: string): unknown {
  if (isNumbered(request) && /^\s*\d+\s*$/.test(text)) return request.choices?.[Number(text) - 1]?.value ?? text;
  if (request.responseType !== 'form') return text;
  try {
    return JSON.parse(text);
  } catch (cause) {
    const example = JSON.stringify(
      Object.fromEntries(Object.keys(request.fields ?? { name: '' }).map((key) => [key, '…'])),
    );
    const message = `A form takes a JSON object, such as ${example}, but this is not JSON: ${messageOf(cause)}.`;
    throw new JarvisError('INVALID_RESPONSE', message, { cause });
  }
}
