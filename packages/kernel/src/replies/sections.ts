import { firstObject } from './loose-json.ts';

export type Keyword = 'THOUGHT' | 'TOOL' | 'PARAMS' | 'DONE' | 'RESULT';

export interface CodeBlock {
  /** In lower case, and empty if the fence names none. */
  language: string;
  code: string;
}

/** A keyword and what follows it, up to the next. The text before the first keyword has none. */
export interface Section {
  keyword?: Keyword;
  text: string;
  blocks: CodeBlock[];
}

// A keyword that begins a line, plain or in bold; or else a fence that ends one.
const MARK =
  /^(?:\*\*)?(?<keyword>THOUGHT|TOOL|PARAMS|DONE|RESULT)(?:\*\*)?:(?:\*\*)?|(?<!`)(?<fence>`{3,})[ \t]?(?<language>[\w+#-]*)[ \t]*\n/gm;

/** Splits a reply at its keywords. One inside a code block, or inside a JSON object that follows a keyword, is only text. */
export function splitSections(reply: string): Section[] {
  const text = reply.replaceAll('\r\n', '\n');
  const marks = new RegExp(MARK);
  let section: Section = { text: '', blocks: [] };
  const sections = [section];
  let start = 0;

  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const { keyword, fence, language = '' } = mark.groups as Record<string, string | undefined>;
    const rest = text.slice(marks.lastIndex);
    if (fence) {
      const closing = new RegExp(`^[ \\t]*${fence}\`*[ \\t]*$`, 'm').exec(rest);
      // A block that is never closed may be incomplete, so it is not offered as code.
      if (!closing) break;
      section.blocks.push({ language: language.toLowerCase(), code: rest.slice(0, closing.index).trimEnd() });
      marks.lastIndex += closing.index + closing[0].length;
      continue;
    }
    section.text = text.slice(start, mark.index).trim();
    section = { keyword: keyword as Keyword, text: '', blocks: [] };
    sections.push(section);
    start = marks.lastIndex;
    if (/^\s*\{/.test(rest)) marks.lastIndex += firstObject(rest)?.end ?? 0;
  }
  section.text = text.slice(start).trim();
  return sections;
}

/** The inside of a text that is one fenced block of no programming language, and any other text as it is. */
export function unfence(text: string): string {
  const inside = /^```(?:json|text)?[ \t]*\r?\n([\s\S]*)\n[ \t]*```$/i.exec(text)?.[1];
  return inside === undefined || /^```/m.test(inside) ? text : inside.trim();
}
