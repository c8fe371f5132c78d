/** `?` is one character and `*` any number within a name; `**` is any number of folders. */
export function matchesPattern(path: string, pattern: string): boolean {
  return matches(path.split('/'), pattern.split('/'), '**', (name, part) =>
    matches([...name], [...part], '*', (given, wanted) => wanted === '?' || given === wanted),
  );
}

/** Not by a regular expression, which a pattern with many stars would keep busy for ever. */
function matches(
  items: string[],
  pattern: string[],
  any: string,
  fits: (item: string, part: string) => boolean,
): boolean {
  let ends = [0];
  for (const part of pattern) {
    const [first] = ends;
    if (first === undefined) return false;
    ends =
      part === any
        ? Array.from({ length: items.length - first + 1 }, (_, index) => first + index)
        : ends.filter((end) => end < items.length && fits(items[end] as string, part)).map((end) => end + 1);
  }
  return ends.includes(items.length);
}
