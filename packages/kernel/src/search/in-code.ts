import { type HostFunction, SEARCH_METHODS } from '@jarvis/sandbox/internal';
import { internetSearchOn } from './internet-search.ts';
import type { Web } from './web.ts';

export const SEARCH_INSTRUCTIONS = `- \`await search.search(query, { maxResults })\` searches the internet and gives [{ title, snippet, url }]. It throws if the providers are blocked, so an empty list means that nothing was found.
- \`await search.extractContent(url, { maxLength })\` reads a page or PDF and gives { success, title, content, links, error }. \`await search.searchAndExtract(query, { numResults })\` gives results with those fields too.`;

/** `search.search` and the rest, for generated code. */
export function searchFunctions(web: Web): Record<string, HostFunction> {
  const functionOf =
    (method: (typeof SEARCH_METHODS)[number]): HostFunction =>
    ([first, options], { signal }) =>
      internetSearchOn(web, signal)[method](first as string, options as never);
  return Object.fromEntries(SEARCH_METHODS.map((method) => [`search.${method}`, functionOf(method)]));
}
