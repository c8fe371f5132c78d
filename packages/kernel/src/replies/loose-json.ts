const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'`;
const STRINGS_AND_BRACES = new RegExp(`${STRING}|[{}]`, 'g');
const STRINGS_AND_BRACKETS = new RegExp(String.raw`${STRING}|[{}[\]]`, 'g');
const REPAIRABLE = new RegExp(String.raw`${STRING}|,(?=\s*[}\]])|\b(?:True|False|None)\b`, 'g');
const REPLACEMENTS: Record<string, string> = { ',': '', True: 'true', False: 'false', None: 'null' };

/**
 * JSON as models write it: with raw line breaks in strings, trailing commas, or Python's literals. Gives `undefined`
 * for anything else. It mends only what has one meaning, as a guess at a quote or a backslash would change a program.
 */
export function parseLooseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(REPAIRABLE, (token) => REPLACEMENTS[token] ?? repairString(token)));
  } catch {
    return undefined;
  }
}

/** Where the first object with balanced braces lies in a text. */
export function firstObject(text: string): { start: number; end: number } | undefined {
  const start = text.indexOf('{');
  if (start < 0) return undefined;
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(STRINGS_AND_BRACES)) {
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return { start, end: start + index + 1 };
  }
  return undefined;
}

/** The outermost objects and arrays in a text. Nothing is taken from inside one that is broken or never closed. */
export function valuesIn(text: string): unknown[] {
  const values: unknown[] = [];
  const [openings, tokens] = [/[{[]/g, new RegExp(STRINGS_AND_BRACKETS)];
  for (let opening = openings.exec(text); opening; opening = openings.exec(text)) {
    tokens.lastIndex = openings.lastIndex;
    for (let depth = 1; depth > 0; ) {
      const token = tokens.exec(text)?.[0];
      if (token === undefined) return values;
      if (token.length === 1) depth += '{['.includes(token) ? 1 : -1;
    }
    const value = parseLooseJson(text.slice(opening.index, tokens.lastIndex));
    if (value !== undefined) values.push(value);
    openings.lastIndex = tokens.lastIndex;
  }
  return values;
}

function repairString(quoted: string): string {
  const inside = quoted.slice(1, -1).replace(/\\.|["\n\r\t]/gs, (piece) => {
    if (piece === "\\'") return "'";
    return piece.length === 1 ? JSON.stringify(piece).slice(1, -1) : piece;
  });
  return `"${inside}"`;
}
