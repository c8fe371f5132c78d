/** Cuts a text to `limit` characters and says so. Never splits a surrogate pair. */
export function truncate(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const kept = text.slice(0, limit).replace(/[\ud800-\udbff]$/, '');
  return `${kept}… [truncated: ${kept.length} of ${text.length} characters shown]`;
}
