import { AsyncLocalStorage } from 'node:async_hooks';
import type { Agent, AgentMesh } from '@jarvis/core';
import { CLOSE, hasCode, inScope, JarvisError, messageOf, SERVICES } from '@jarvis/core/internal';

type Hook = 'setup' | 'run' | 'teardown';

const calls = new AsyncLocalStorage<{ mesh: AgentMesh; hook: Hook | undefined }>();
const loops = new WeakMap<Agent, Promise<void>>();

/** The hook that the calling code runs in, while `mesh` is still waiting for it. */
export function pendingHook(mesh: AgentMesh): Hook | undefined {
  const call = calls.getStore();
  return call?.mesh === mesh ? call.hook : undefined;
}

export async function setUp(agent: Agent): Promise<void> {
  try {
    await callHook(agent, 'setup');
  } catch (cause) {
    const message = `The setup() of the agent ${agent.name} failed, so the mesh did not start: ${messageOf(cause)}`;
    throw new JarvisError('AGENT_SETUP_FAILED', message, { cause });
  }
}

/** The agent's latest `run()`. It rejects if that failed. */
export function loopOf(agent: Agent): Promise<void> | undefined {
  return loops.get(agent);
}

export async function listen(agent: Agent): Promise<void> {
  const { shutdownSignal } = agent;
  const loop = callHook(agent, 'run').catch((err: unknown) => {
    const isWoken = shutdownSignal.aborted && err instanceof Error && err.name === 'AbortError';
    if (!isWoken && !hasCode(err, 'MESH_STOPPED')) throw err;
  });
  loops.set(agent, loop);
  try {
    await loop;
  } catch (err) {
    agent.logger.error({ err }, `The run() loop of ${agent.name} threw, so the agent no longer answers its peers`);
    if (!shutdownSignal.aborted) agent.requestShutdown();
  }
}

export async function tearDown(agent: Agent, isSetUp: boolean): Promise<void> {
  for (const end of [() => isSetUp && callHook(agent, 'teardown'), () => agent[CLOSE]()]) {
    try {
      await end();
    } catch (err) {
      agent.logger.error({ err }, `The teardown of ${agent.name} threw`);
    }
  }
  agent[SERVICES] = undefined;
}

export function stillStarting(call: string): JarvisError {
  const message = `${call} cannot be used in setup(), since other agents may not be ready. Call it from run() instead.`;
  return new JarvisError('MESH_NOT_STARTED', message);
}

async function callHook(agent: Agent, hook: Hook): Promise<void> {
  const call: { mesh: AgentMesh; hook: Hook | undefined } = { mesh: agent.mesh, hook };
  try {
    await calls.run(call, () => inScope(undefined, () => agent[hook]()));
  } finally {
    call.hook = undefined;
  }
}
