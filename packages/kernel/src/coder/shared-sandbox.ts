import type { AgentMesh, Settings } from '@jarvis/core';
import { Sandbox } from '@jarvis/sandbox/internal';

export interface SandboxShare {
  sandbox: Sandbox;
  /** Call it once. The last share to be released closes the sandbox. */
  release(): Promise<void>;
}

const sandboxes = new WeakMap<AgentMesh, { sandbox: Sandbox; shares: number }>();

/** One sandbox serves all agents of a mesh, so that `sandboxPoolSize` bounds its processes however many there are. */
export function shareSandbox(mesh: AgentMesh, settings: Settings): SandboxShare {
  const shared = sandboxes.get(mesh) ?? { sandbox: new Sandbox(settings), shares: 0 };
  sandboxes.set(mesh, shared);
  shared.shares++;
  return {
    sandbox: shared.sandbox,
    async release(): Promise<void> {
      if (--shared.shares > 0) return;
      sandboxes.delete(mesh);
      await shared.sandbox.close();
    },
  };
}
