import type { LanguageModelV4GenerateResult } from '@ai-sdk/provider';

// Some compatible servers never say why a reply ended. One that is whole has simply stopped.

const CHOICE = /"choices"\s*:\s*\[\s*\{/;
const REASON = /"finish_reason"\s*:\s*"[^"]/;
const END = /^data: ?\[DONE\]\s*$/;
const STOP_EVENT = `\ndata: ${JSON.stringify({ choices: [{ index: 0, delta: {}, finish_reason: 'stop' }] })}\n\n`;

/** Gives a stream of chat completions the finish reason that it left out, if it reaches its `[DONE]`. */
export function withFinishReason(response: Response): Response {
  let [unfinishedLine, hasChoice, hasReason] = ['', false, false];
  const mend = (line: string): string => {
    hasChoice ||= CHOICE.test(line);
    hasReason ||= REASON.test(line);
    return hasChoice && !hasReason && END.test(line) ? STOP_EVENT + line : line;
  };
  const mending = new TransformStream<string, string>({
    transform(text: string, output: TransformStreamDefaultController<string>): void {
      const end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
      if (end > 0) {
        output.enqueue((unfinishedLine + text.slice(0, end)).replace(/[^\r\n]+/g, mend));
        unfinishedLine = '';
      }
      unfinishedLine += text.slice(end);
    },
    flush: (output: TransformStreamDefaultController<string>): void => output.enqueue(mend(unfinishedLine)),
  });
  const body = response.body?.pipeThrough(new TextDecoderStream()).pipeThrough(mending);
  return body ? new Response(body.pipeThrough(new TextEncoderStream()), response) : response;
}

/** A body that parses is whole. If it also says nothing, it is no reply. */
export function finishOfBody({
  finishReason,
  content,
}: LanguageModelV4GenerateResult): LanguageModelV4GenerateResult['finishReason'] {
  const isUnsaid = finishReason.unified === 'other' && !finishReason.raw;
  return isUnsaid && content.length > 0 ? { unified: 'stop', raw: undefined } : finishReason;
}
