// Held at 1.4: the PDF.js in unpdf 2 needs `Iterator`, which Node 20 lacks.
import { getDocumentProxy } from 'unpdf';
import type { PageText } from './protocol.ts';

const ENOUGH_CHARACTERS = 2_000_000;

export async function readPdf(bytes: Uint8Array): Promise<PageText> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes)).catch(({ name, message }: Error) => {
    throw new Error(name === 'PasswordException' ? 'the PDF needs a password' : `the PDF is damaged (${message})`);
  });
  try {
    let content = '';
    let number = 1;
    for (; number <= pdf.numPages && content.length < ENOUGH_CHARACTERS; number++) {
      const { items } = await (await pdf.getPage(number)).getTextContent();
      const text = items
        .map(({ str = '', hasEOL }: { str?: string; hasEOL?: boolean }) => (hasEOL ? `${str}\n` : str))
        .join('');
      if (text.trim()) content += `${text.trim()}\n\n`;
    }
    if (content === '') throw new Error('the PDF has no text. It may be a scan');
    if (number <= pdf.numPages) content += `[truncated: ${number - 1} of ${pdf.numPages} pages shown]`;
    const { info } = await pdf.getMetadata();
    return { title: String(Object(info).Title ?? ''), content: content.trim(), links: [] };
  } finally {
    await pdf.loadingTask.destroy();
  }
}
