// By path, because this package may hold no `workspace:` range: npm has to be able to install it from git.
export * from '../packages/core/src/index.ts';
export * from '../packages/kernel/src/index.ts';
export * from '../packages/llm/src/index.ts';
export * from '../packages/memory/src/index.ts';
export * from '../packages/mesh/src/index.ts';
export * from '../packages/sandbox/src/index.ts';
export * from '../packages/store/src/index.ts';
export * from '../packages/workflow/src/index.ts';
