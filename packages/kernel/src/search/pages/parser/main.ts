// The program of the process that parses pages. This folder imports no @jarvis package, so that it starts quickly.
import { decodePage } from './decode-page.ts';
import type { Download, PageText, Parsed } from './protocol.ts';

const LARGEST_TEXT_BYTES = 8 * 1024 * 1024;
const LONGEST_TITLE = 300;

process.on('message', async (download: Download) => {
  const parsed: Parsed = await parse(download).then(
    (page) => ({ ...page, title: page.title.replace(/\s+/g, ' ').trim().slice(0, LONGEST_TITLE) }),
    (error: Error) => ({ problem: error.message.replace(/\.$/, '') }),
  );
  process.send?.(parsed);
});

/** Servers mislabel files, so the bytes have a say in what one is. */
async function parse({ url, bytes, contentType }: Download): Promise<PageText> {
  const type = contentType.split(';')[0]?.trim().toLowerCase() ?? '';
  if (/^\s*%PDF-/.test(new TextDecoder().decode(bytes.subarray(0, 1024))))
    return (await import('./read-pdf.ts')).readPdf(bytes);

  const notText = new Error(`it is neither text nor a PDF (${type || 'no type given'})`);
  if (/^(image|audio|video|font)\//.test(type)) throw notText;
  if (bytes.length > LARGEST_TEXT_BYTES)
    throw new Error(`it has ${bytes.length} bytes, and the limit is ${LARGEST_TEXT_BYTES}`);
  const text = decodePage(bytes, contentType).replace(/\r+\n?/g, '\n');
  if (text.slice(0, 1024).includes('\0')) throw notText;

  const isHtml = type.includes('html') || (type !== 'text/plain' && /^\s*<(!doctype html|html|head|body)/i.test(text));
  const page = isHtml
    ? (await import('./read-html.ts')).readHtml(text, url)
    : { title: '', content: text.trim(), links: [] };
  if (page.content === '' && page.links.length === 0)
    throw new Error(`it has no text${isHtml ? '. It may need a browser to run its scripts' : ''}`);
  return page;
}
