import { deferred } from '@jarvis/core/internal';
import type { Call } from '../client/call.ts';
import { classify, Failure } from '../failures/failure.ts';
import type { Parts } from '../providers/send.ts';
import { type Answer, AnswerBuilder } from './answer-builder.ts';

/** Reads one stream to its end. Throws only if the call is cancelled or `onText` throws. */
export async function readAnswer(call: Call, open: (signal: AbortSignal) => Promise<Parts>): Promise<Answer | Failure> {
  const { request, settings, signal, clock } = call;
  const connection = new AbortController();
  // Settled by whichever comes first, so that a model which ignores its signal cannot hold the call.
  const outcome = deferred<Answer | Failure>();
  const cancel = (): void => outcome.reject(signal.reason);

  let disarm = (): void => {};
  const awaitMore = (): void => {
    disarm();
    disarm = clock.after(settings.llmTimeoutMs, () =>
      outcome.resolve(new Failure('MODEL_TIMEOUT', `it sent nothing for ${settings.llmTimeoutMs / 1000} s`)),
    );
  };
  const write = (text: string): void => {
    try {
      request.onText?.(text);
    } catch (error) {
      outcome.reject(error);
      connection.abort();
    }
  };
  const read = async (): Promise<Answer | Failure> => {
    const builder = new AnswerBuilder();
    for await (const part of await open(connection.signal)) {
      connection.signal.throwIfAborted();
      if (part.type === 'error') throw part.error;
      if (part.type !== 'ping') awaitMore();
      if (part.type === 'text-delta' && part.delta) write(part.delta);
      builder.add(part);
    }
    return builder.build() ?? new Failure('MODEL_UNAVAILABLE', 'its reply broke off', { isPassing: true });
  };

  signal.addEventListener('abort', cancel);
  awaitMore();
  read()
    .catch((error: unknown) => classify(error, settings, clock.now()))
    .then(outcome.resolve, outcome.reject);
  try {
    return await outcome.promise;
  } finally {
    disarm();
    signal.removeEventListener('abort', cancel);
    connection.abort();
  }
}
