import { isName } from '@jarvis/core/internal';
import { readBody } from '@jarvis/sandbox/internal';
import type { Workshop } from '../program/workshop.ts';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';

const LARGEST_PAGE_BYTES = 2 * 1024 * 1024;

/** Lets the model read a service's documentation when its idea of an API has proved wrong. */
export function docsTool({ fetch }: Workshop): KernelTool {
  return {
    name: 'read_api_docs',
    description: 'Reads a page of documentation. Use it when an API does not behave as you expected.',
    inputSchema: { type: 'object', properties: { url: { type: 'string' } }, required: ['url'] },
    phase: 'thinking',
    reportsThrown: true,
    objectTo: ({ url }) => (isName(url) ? undefined : '"url" must be the address of the page'),
    async execute({ url }, signal): Promise<ToolResult> {
      const response = await fetch(url as string, { signal });
      const bytes = await readBody(response.body, LARGEST_PAGE_BYTES);
      if (!response.ok)
        return {
          status: 'error',
          error: `The page answered ${response.status}.`,
          output: { statusCode: response.status },
        };
      const type = response.headers.get('content-type') ?? '';
      const text = decoderFor(type).decode(bytes);
      if (text.includes('\0')) return { status: 'error', error: `The page is not text (${type}).` };
      return {
        status: 'success',
        text: (/html/i.test(type) ? await textOfHtml(text) : text).trim() || 'The page has no text.',
      };
    },
  };
}

function decoderFor(contentType: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
  } catch {
    return new TextDecoder();
  }
}

async function textOfHtml(html: string): Promise<string> {
  const { Parser } = await import('htmlparser2');
  const [hidden, inline] = [/^(script|style|svg|nav|template)$/, /^(a|b|i|em|strong|code|span|var|kbd|td|th)$/];
  let [text, hiddenDepth] = ['', 0];
  const onTag = (step: number) => (name: string) => {
    if (hidden.test(name)) hiddenDepth += step;
    text += name === 'td' || name === 'th' ? ' ' : inline.test(name) ? '' : '\n';
  };
  const ontext = (piece: string): void => {
    if (hiddenDepth === 0) text += piece;
  };
  new Parser({ onopentagname: onTag(1), onclosetag: onTag(-1), ontext }).end(html);
  return text
    .split('\n')
    .filter((line) => line.trim())
    .join('\n');
}
