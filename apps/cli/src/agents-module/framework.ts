import * as core from '@jarvis/core';
import * as kernel from '@jarvis/kernel';
import * as llm from '@jarvis/llm';
import * as memory from '@jarvis/memory';
import * as mesh from '@jarvis/mesh';
import * as sandbox from '@jarvis/sandbox';
import * as store from '@jarvis/store';
import * as workflow from '@jarvis/workflow';

const PACKAGES = { core, kernel, llm, memory, mesh, sandbox, store, workflow };

/** All that `jarviscore` exports, from this command's own copy. */
export const framework: Record<string, unknown> = Object.assign({}, ...Object.values(PACKAGES));

/** What a user's module gets when it imports these names, so that it needs nothing installed beside it. */
export const frameworkModules: Record<string, unknown> = {
  jarviscore: framework,
  ...Object.fromEntries(Object.entries(PACKAGES).map(([name, exports]) => [`@jarvis/${name}`, exports])),
};
