import { isName, isRecord } from '@jarvis/core/internal';
import { firstObject, parseLooseJson } from './loose-json.ts';
import type { CallFromBlocks, Move, ToolCall } from './move.ts';
import { type CodeBlock, type Keyword, type Section, splitSections, unfence } from './sections.ts';

/** Reads a reply that has no native tool call: a JSON object, keywords, or a bare code block. */
export function readTextForm(text: string, callFromBlocks: CallFromBlocks = () => undefined): Move {
  const bare = unfence(text);
  const whole = parseLooseJson(bare.replace(/^<tool_call>|<\/tool_call>$/g, ''));
  const sections = splitSections(/^(THOUGHT|TOOL|DONE):/.test(bare) ? bare : text);
  const move =
    fromObject(whole) ?? fromSections(sections, (blocks, isNamed) => callFromBlocks(blocks.filter(isNotJson), isNamed));
  const blockValues = sections.flatMap(({ blocks }) => blocks.map(jsonOf));
  const json = whole === undefined ? blockValues.findLast((value) => value !== undefined) : whole;
  return { ...(move ?? { kind: 'unreadable', text }), json };
}

function jsonOf({ language, code }: CodeBlock): unknown {
  return language === 'json' || language === '' ? parseLooseJson(code) : undefined;
}

function isNotJson(block: CodeBlock): boolean {
  return jsonOf(block) === undefined;
}

function fromObject(value: unknown): Move | undefined {
  if (!isRecord(value)) return undefined;
  const thought = isName(value.thought) ? value.thought : undefined;
  const given = value.params ?? value.parameters ?? value.arguments;
  // `name` is how open models write a native call that their server did not recognise.
  const name = value.tool ?? (given === undefined ? undefined : value.name);
  if (isName(name)) return { kind: 'calls', calls: [toCall(name, given ?? {})], thought };
  if (!value.done && !(value.done === undefined && 'summary' in value && 'result' in value)) return undefined;
  return { kind: 'done', summary: [value.done, value.summary].find(isName) ?? '', result: value.result, thought };
}

function fromSections(sections: Section[], callFromBlocks: CallFromBlocks): Move | undefined {
  const last = (keyword: Keyword): number => sections.findLastIndex((section) => section.keyword === keyword);
  const thought = sections[last('THOUGHT')]?.text;
  const resultText = unfence(sections[last('RESULT')]?.text ?? '');
  const parsed = parseLooseJson(resultText);
  // A RESULT with no DONE has to be an object: models also use the word to head what they expect a tool to return.
  const doneAt = Math.max(last('DONE'), isRecord(parsed) ? last('RESULT') : -1);

  const toolAt = last('TOOL');
  const blocks = sections.flatMap((section) => (section.keyword === 'RESULT' ? [] : section.blocks));
  const blockCall = callFromBlocks(blocks, toolAt > doneAt);
  if (toolAt > doneAt) {
    const name = firstLine(sections[toolAt]).replace(/^[`"'*]+|[`"'*]+$/g, '');
    const params = sections.slice(toolAt).find(({ keyword }) => keyword === 'PARAMS');
    const call = !params && blockCall?.name === name ? blockCall : toCall(name, params ? readParams(params.text) : {});
    return { kind: 'calls', calls: [call], thought };
  }
  // Code that comes with a DONE has not run yet, whatever the model believes.
  if (blockCall) return { kind: 'calls', calls: [blockCall], thought };
  if (doneAt < 0) return undefined;
  const result = parsed === undefined ? resultText || undefined : parsed;
  return { kind: 'done', summary: firstLine(sections[last('DONE')]), result, thought };
}

function readParams(text: string): unknown {
  const span = firstObject(text);
  return span && parseLooseJson(text.slice(span.start, span.end));
}

function toCall(name: string, input: unknown): ToolCall {
  return isRecord(input) ? { name, input } : { name, input: {}, invalid: true };
}

function firstLine(section: Section | undefined): string {
  return section?.text.split('\n', 1)[0]?.trim() ?? '';
}
