import type { BaseSubAgent } from './base-sub-agent.ts';

const HOOKS: readonly (keyof BaseSubAgent & string)[] = [
  'getSystemPrompt',
  'setupTools',
  'preRunHook',
  'getContext',
  'preExecuteHook',
  'canComplete',
  'onSuccess',
  'getMetadata',
  'postRunHook',
];

const simplify = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** A member such as `_pre_execute_hook`, which would never be called. Beside the real hook, it is taken for its helper. */
export function misnamedHookOf(subAgent: BaseSubAgent): { given: string; hook: string } | undefined {
  const members: string[] = [];
  // Up to BaseSubAgent's own prototype, whichever copy of the package that is from.
  for (let level = subAgent; Object.getPrototypeOf(level) !== Object.prototype; level = Object.getPrototypeOf(level)) {
    members.push(...Object.getOwnPropertyNames(level));
  }
  for (const hook of HOOKS.filter((name) => !members.includes(name))) {
    const given = members.find((name) => simplify(name) === simplify(hook));
    if (given) return { given, hook };
  }
  return undefined;
}
