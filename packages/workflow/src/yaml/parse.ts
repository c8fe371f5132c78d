import type { CST, ParsedNode, YAMLError } from 'yaml';
import { yaml } from './library.ts';
import type { Source } from './source.ts';

export const DEEPEST = 64;
export const TOO_DEEP = `Values are nested more than ${DEEPEST} deep. Flatten them.`;

const QUOTE_IT = 'Check the indentation, and put a text that holds ": " in straight double quotes.';
const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BLOCK_AS_IMPLICIT_KEY: QUOTE_IT,
  MULTILINE_IMPLICIT_KEY: 'Check the indentation, and that each key is followed by a colon and a space.',
  BAD_DQ_ESCAPE: 'Put a text that holds backslashes in single quotes.',
  BAD_SCALAR_START: 'Put the text in quotes.',
  TAG_RESOLVE_FAILED: 'Remove the tag, or put the text in quotes.',
};
const ODD_SPACE = /^ *(?:- +)?(?:[\w-]+:)?[\u00a0\u2000-\u200b\u202f\u3000]/m;
const CODE_FENCE = /^```/m;

/** The syntax tree of a file's one document. Only its first syntax error is reported: the rest follow from it. */
export function parseYaml(source: Source): ParsedNode | null {
  const { Composer, isScalar } = yaml();
  // Repeated keys are looked for later: the library's own check takes quadratic time.
  const composer = new Composer({ schema: 'core', resolveKnownTags: false, stringKeys: true, uniqueKeys: false });
  const documents = [...composer.compose(tokensOf(source), true)];
  const fault = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings.filter(isUnknownTag)])[0];
  if (fault) {
    refusePastedText(source);
    const remedy = REMEDIES[fault.code] ?? 'Check the indentation, quotes and brackets here and just above.';
    const cause = fault.code === 'NON_STRING_KEY' ? 'A key must be text; put "{{ ... }}" in quotes' : fault.message;
    source.fail(fault.pos[0], `This is not valid YAML: ${cause}. ${remedy}`);
  }
  const [first, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.value !== null);
  if (second) source.fail(second.range[0], 'A second YAML document starts here. Keep one in a file.');
  return first?.contents ?? null;
}

/** Names what text from a web page or a chat brings with it: a code fence, or spaces that YAML takes for letters. */
export function refusePastedText(source: Source): void {
  const fence = CODE_FENCE.exec(source.text);
  if (fence) source.fail(fence.index, 'This line is a Markdown code fence. Remove it, and the one that matches it.');
  const space = ODD_SPACE.exec(source.text);
  if (space) source.fail(space.index, 'This line has a no-break or other special space. Use plain spaces.');
}

function* tokensOf(source: Source): Generator<CST.Token> {
  const { Lexer, Parser } = yaml();
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source.text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar that is being read.
    if (parser.stack.length > DEEPEST + 2) source.fail(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

function isUnknownTag({ code }: YAMLError): boolean {
  return code === 'TAG_RESOLVE_FAILED';
}
