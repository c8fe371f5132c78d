import type { ProviderReport } from '../search/results.ts';
import type { Action } from '../tools/kernel-tool.ts';

/** A page or a file whose text the model was given. For a file, `url` is its path in the workspace. */
export interface Source {
  url: string;
  title: string;
}

/** What the result of a research tool carries as its `data`. A replay rebuilds the research from these. */
export interface Learned {
  read?: (Source & {
    /** The address that was asked for, which may have redirected. */
    asked?: string;
    /** The addresses that its text spells out. */
    mentions?: string[];
    links?: string[];
  })[];
  searches?: { found: number; providers: ProviderReport[] }[];
}

export function learnedIn(actions: readonly Action[]): Required<Learned> {
  const all = actions.map(({ result }): Learned => Object(result.data));
  return { read: all.flatMap(({ read = [] }) => read), searches: all.flatMap(({ searches = [] }) => searches) };
}

/** Each once, in the order of reading. */
export function sourcesOf(actions: readonly Action[]): Source[] {
  return [...new Map(learnedIn(actions).read.map(({ url, title }) => [url, { url, title }])).values()];
}
