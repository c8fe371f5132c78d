import type { FunctionStage } from './stages.ts';

/** One version of a function, without its code. */
export interface FunctionInfo {
  name: string;
  /** From 1. */
  version: number;
  description: string;
  /** The outside service that it works with, if any. */
  system?: string;
  capabilities: string[];
  /** The role of the agent that wrote it. */
  agent?: string;
  sha256: string;
  createdAt: Date;
  stage: FunctionStage;
  successes: number;
  failures: number;
}

export interface SearchOptions {
  system?: string;
  /** Only functions that have one of these. */
  capabilities?: readonly string[];
  agent?: string;
  /** Default 5. */
  limit?: number;
}

const STAGE_WEIGHT: Record<FunctionStage, number> = { candidate: 1, verified: 1.25, golden: 1.5, forgotten: 0 };
const FILLERS = new Set(
  'a an and are as at be by for from in into is it of on or that the then this to with'.split(' '),
);

/** A word counts 3 in the name, 2 in the system and 1 elsewhere. A higher stage weighs more. */
export function rank(
  functions: readonly FunctionInfo[],
  query: string,
  options: SearchOptions,
): (FunctionInfo & { score: number })[] {
  const { system, capabilities, agent, limit = 5 } = options;
  const wanted = [...wordsOf(query)];
  const fits = (info: FunctionInfo): boolean =>
    (system === undefined || info.system === system) &&
    (agent === undefined || info.agent === agent) &&
    (capabilities?.some((capability) => info.capabilities.includes(capability)) ?? true);
  const scoreOf = (info: FunctionInfo): number => {
    const places = [
      wordsOf(info.name),
      wordsOf(info.system ?? ''),
      wordsOf([info.description, ...info.capabilities].join(' ')),
    ];
    const points = wanted
      .map((word) => places.findIndex((words) => words.has(word)))
      .map((place) => (place < 0 ? 0 : 3 - place));
    return points.reduce((sum, each) => sum + each, 0) * STAGE_WEIGHT[info.stage];
  };
  return functions
    .filter(fits)
    .map((info) => ({ ...info, score: scoreOf(info) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || b.successes - a.successes)
    .slice(0, limit);
}

/** "sendInvoices" and "send_invoice" have the same words. */
function wordsOf(text: string): Set<string> {
  const spaced = text.normalize('NFKC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.filter((word) => !FILLERS.has(word)).map((word) => word.replace(/(?<=..[^s])s$/, '')));
}
