import type { Failure } from '../failures/failure.ts';

interface Body {
  [field: string]: unknown;
  messages?: Record<string, unknown>[];
}

interface Target {
  model: string;
  baseUrl?: string;
}

/** A field that some models refuse, which their name does not reveal: how they say so, and what to send instead. */
export interface Quirk {
  complaint: RegExp;
  mend(body: Body): Body;
}

const QUIRKS: Quirk[] = [
  {
    complaint: /max_tokens.*max_completion_tokens/s,
    mend: ({ max_tokens, ...body }) => ({ max_completion_tokens: max_tokens, ...body }),
  },
  {
    complaint: /unsupported.*temperature|temperature.*(not support|unsupported|deprecated)/is,
    mend: ({ temperature, ...body }) => body,
  },
  { complaint: /stream_options/, mend: ({ stream_options, ...body }) => body },
  {
    complaint: /reasoning_content.*(unsupported|not (supported|permitted|allowed))/is,
    mend: (body) => ({ ...body, messages: body.messages?.map(({ reasoning_content, ...message }) => message) }),
  },
];

/** What one client has found out about the models that it calls. */
export class Quirks {
  readonly #known = new Map<string, readonly Quirk[]>();

  of({ baseUrl, model }: Target): readonly Quirk[] {
    return this.#known.get(`${baseUrl} ${model}`) ?? [];
  }

  /** Whether the refusal names a quirk that was not among those `applied`, so that asking again is worth it. */
  learn(target: Target, failure: Failure, applied: readonly Quirk[]): boolean {
    if (failure.code !== 'MODEL_REQUEST_REFUSED' || !target.baseUrl) return false;
    const quirk = QUIRKS.find((each) => !applied.includes(each) && each.complaint.test(failure.reason));
    if (quirk) this.#known.set(`${target.baseUrl} ${target.model}`, [...new Set([...this.of(target), quirk])]);
    return quirk !== undefined;
  }
}

export function applyQuirks(body: string, quirks: readonly Quirk[]): string {
  if (quirks.length === 0) return body;
  return JSON.stringify(quirks.reduce((mended, quirk) => quirk.mend(mended), JSON.parse(body) as Body));
}
