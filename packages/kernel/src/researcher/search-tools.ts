import { isName } from '@jarvis/core/internal';
import { QUERY } from '../search/internet-search.ts';
import { failureOf, hasFailed, type SearchReport } from '../search/results.ts';
import type { Web, WebQuery } from '../search/web.ts';
import type { KernelTool, ToolResult } from '../tools/kernel-tool.ts';
import type { Learned } from './sources.ts';

const MOST_QUERIES = 5;
const MOST_RESULTS = 10;
const TEXTS = { type: 'array', items: { type: 'string' } };

export function searchTool(web: Web, name: string, description: string, maxResults = MOST_RESULTS): KernelTool {
  return {
    name,
    description,
    inputSchema: {
      type: 'object',
      properties: { query: { type: 'string' }, preferred_domains: TEXTS },
      required: ['query'],
    },
    phase: 'thinking',
    objectTo: ({ query }) => (QUERY.accepts(query) ? undefined : `"query" must be ${QUERY.expected}`),
    execute({ query, preferred_domains: domains }, signal): Promise<ToolResult> {
      return search(web, [query as string], { maxResults, preferredDomains: [domains].flat().filter(isName), signal });
    },
  };
}

export function batchSearchTool(web: Web): KernelTool {
  return {
    name: 'search_internet_batch',
    description: `Makes up to ${MOST_QUERIES} searches at once.`,
    inputSchema: {
      type: 'object',
      properties: { queries: TEXTS, max_results_per_query: { type: 'integer' } },
      required: ['queries'],
    },
    phase: 'thinking',
    objectTo: ({ queries }) =>
      Array.isArray(queries) && queries.length > 0 && queries.length <= MOST_QUERIES && queries.every(QUERY.accepts)
        ? undefined
        : `"queries" must list 1 to ${MOST_QUERIES} queries, each ${QUERY.expected}`,
    execute({ queries, max_results_per_query: wanted }, signal): Promise<ToolResult> {
      const maxResults = Number(wanted) >= 1 ? Math.min(Math.floor(Number(wanted)), MOST_RESULTS) : 3;
      return search(web, queries as string[], { maxResults, signal });
    },
  };
}

async function search(web: Web, queries: string[], options: WebQuery): Promise<ToolResult> {
  const reports = await Promise.all(queries.map((query) => web.search(query, { ...options, fallsBack: true })));
  const data: Learned = { searches: reports.map(({ results, providers }) => ({ found: results.length, providers })) };
  const text = reports.map((report, index) => `# Search: ${queries[index]}\n${describe(report)}`).join('\n\n');
  const error = reports.every(failureOf) && failureOf(reports[0] as SearchReport);
  // The kind lets the model try the same search again later.
  return error
    ? { status: 'error', error, text, data, output: { errorType: 'NETWORK' } }
    : { status: 'success', text, data };
}

function describe(report: SearchReport): string {
  const { results, providers } = report;
  const failure = failureOf(report);
  if (failure) return `${failure} This does not mean that there is nothing to find.`;
  const notes = providers.filter((each) => results.length === 0 || hasFailed(each)).map(({ message }) => message);
  const entries = results.map(({ title, url, snippet }, index) => `${index + 1}. ${title}\n${url}\n${snippet}`.trim());
  return [...notes, ...entries].join('\n');
}
