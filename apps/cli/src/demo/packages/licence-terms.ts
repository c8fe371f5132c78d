/** From the least demanding to the most. */
const TERMS = ['permissive', 'weak copyleft', 'copyleft', 'unrecognised'] as const;

export type Terms = (typeof TERMS)[number] | 'missing';

const FAMILIES = [
  /^(MIT(-0|\/X11)?|X11|ISC|0BSD|BSD(-[23]-Clause)?|Apache([- ]2(\.0)?)?|BlueOak-1\.0\.0|Unlicense|CC0-1\.0|CC-BY-[34]\.0|Zlib|Python-2\.0|WTFPL|BSL-1\.0|Artistic-2\.0)$/i,
  /^(LGPL|MPL|EPL|CDDL)/i,
  /^(A?GPL|EUPL|SSPL|OSL|CC-BY-SA)/i,
];
const LONGEST_EXPRESSION = 500;

/** What an SPDX expression asks of a user: the mildest side of an `OR`, and the strictest side of an `AND`. */
export function termsOf(licence: string | undefined): Terms {
  if (licence === undefined) return 'missing';
  if (licence.length > LONGEST_EXPRESSION) return 'unrecognised';
  return TERMS[rankOf(licence)] ?? 'unrecognised';
}

function rankOf(expression: string): number {
  const choices = splitAt(expression, / OR /iy);
  if (choices.length > 1) return Math.min(...choices.map(rankOf));
  const parts = splitAt(expression, / AND /iy);
  if (parts.length > 1) return Math.max(...parts.map(rankOf));
  const text = expression.trim();
  if (text.startsWith('(') && text.endsWith(')')) return rankOf(text.slice(1, -1));
  const family = FAMILIES.findIndex((pattern) => pattern.test(text.replace(/ WITH .*/i, '')));
  return family < 0 ? FAMILIES.length : family;
}

/** Splits only outside brackets. */
function splitAt(expression: string, operator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0, depth = 0; at < expression.length; at++) {
    if (expression[at] === '(') depth++;
    if (expression[at] === ')') depth--;
    operator.lastIndex = at;
    if (depth > 0 || !operator.test(expression)) continue;
    parts.push(expression.slice(start, at));
    start = operator.lastIndex;
  }
  return [...parts, expression.slice(start)];
}
