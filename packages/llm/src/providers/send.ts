import type {
  LanguageModelV4,
  LanguageModelV4CallOptions,
  LanguageModelV4GenerateResult,
  LanguageModelV4StreamPart,
} from '@ai-sdk/provider';
import { inScope } from '@jarvis/core/internal';
import { finishOfBody, withFinishReason } from './finish-reason.ts';
import { applyQuirks, type Quirk } from './quirks.ts';

export type Parts = AsyncIterable<LanguageModelV4StreamPart> | Iterable<LanguageModelV4StreamPart>;
export type Send = (options: LanguageModelV4CallOptions) => Promise<Parts>;

/** Asks for a stream. If the server sends one JSON body instead, the provider's parser for those reads it. */
export async function sendOverHttp(
  create: (fetch: typeof globalThis.fetch) => LanguageModelV4,
  options: LanguageModelV4CallOptions,
  quirks: readonly Quirk[],
): Promise<Parts> {
  let wholeBody: string | undefined;
  const fetchStream: typeof fetch = async (url, init) => {
    // Following a redirect would hand the key's header to another host.
    const request: RequestInit = { ...init, body: applyQuirks(init?.body as string, quirks), redirect: 'manual' };
    // A connection that is kept alive would hold on to the run in whose step it was opened.
    const response = await inScope(undefined, () => fetch(url, request));
    if (!response.ok) return response;
    if (response.headers.get('content-type')?.includes('event-stream')) return withFinishReason(response);
    const text = await response.text();
    if (/^data:/m.test(text)) return withFinishReason(new Response(text));
    wholeBody = text;
    throw new Error('The reply is not a stream');
  };

  try {
    return (await create(fetchStream).doStream(options)).stream;
  } catch (error) {
    if (wholeBody === undefined) throw error;
    return toParts(await create(async () => new Response(wholeBody)).doGenerate(options));
  }
}

function* toParts(result: LanguageModelV4GenerateResult): Iterable<LanguageModelV4StreamPart> {
  const { content, response, usage } = result;
  yield { type: 'response-metadata', modelId: response?.modelId };
  for (const [index, part] of content.entries()) {
    if (part.type === 'tool-call') yield part;
    if (part.type !== 'text' && part.type !== 'reasoning') continue;
    yield { type: `${part.type}-delta`, id: String(index), delta: part.text, providerMetadata: part.providerMetadata };
  }
  yield { type: 'finish', usage, finishReason: finishOfBody(result) };
}
