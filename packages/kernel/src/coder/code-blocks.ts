import type { ToolCall } from '../replies/move.ts';
import type { CodeBlock } from '../replies/sections.ts';
import { WRITE_CODE } from './program-tools.ts';

const JAVASCRIPT = /^(javascript|typescript|[cm]?[jt]s|node(js)?)$/;
const ASSIGNS_RESULT = /\bresult\s*(:[^=\n]{1,200})?=(?![=>])/;
const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/g;
const NESTING =
  /\b(?:if|for(?:\s+await)?|while|switch|catch)\s*\(|\b(?:try|catch|finally|else|do)\s*\{|\breturn\b|[(){}]/g;

/**
 * Models put drafts before their program, and examples of its use or output after it. A block that gives no answer may
 * be only a quotation, so it may only read, unless the reply names the tool that is to run it.
 */
export function callFromBlocks(blocks: readonly CodeBlock[], isNamed = false): ToolCall | undefined {
  const tagged = blocks.filter(({ language }) => JAVASCRIPT.test(language));
  const candidates = (tagged.length > 0 ? tagged : blocks.filter(({ language }) => language === '')).map(
    ({ code }) => ({ code, bare: code.replace(COMMENTS_AND_STRINGS, ' ') }),
  );
  const program =
    candidates.findLast(({ bare }) => ASSIGNS_RESULT.test(bare)) ?? candidates.find(({ bare }) => returns(bare));
  const code = (program ?? candidates[0])?.code;
  if (code === undefined) return undefined;
  return { name: WRITE_CODE, input: program || isNamed ? { code } : { code, mayOnlyRead: true } };
}

/** Whether the program itself has a `return`, and not just a function in it. */
function returns(code: string): boolean {
  // For each open bracket, whether it belongs to a statement such as `if` or `try`.
  const open: boolean[] = [];
  let followsCondition = false;
  for (const [token] of code.matchAll(NESTING)) {
    if (token === 'return' && !open.includes(false)) return true;
    if (/[({]$/.test(token)) open.push(token.length > 1 || (token === '{' && followsCondition));
    followsCondition = (token === ')' || token === '}') && open.pop() === true && token === ')';
  }
  return false;
}
