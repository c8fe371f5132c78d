import { Agent, type JoinOptions } from '@jarvis/core';
import { checkValue, JarvisError, resolveSettings, rules, SERVICES, type Standalone } from '@jarvis/core/internal';
import { loopOf } from './agents/hooks.ts';
import { listensForPeers } from './cluster/open-backend.ts';
import { Mesh, type MeshOptions } from './mesh.ts';
import { ignoring } from './setup/environment.ts';

interface Membership {
  mesh: Mesh;
  started: Promise<void>;
  /** The mesh may have been stopped through `agent.mesh`, too. */
  isStarting: boolean;
}

const memberships = new WeakMap<Agent, Membership>();

/** An agent that joins by itself is the one agent of an ordinary mesh. */
export const standalone: Standalone = {
  async join(agent, options) {
    checkValue('The options of joinMesh()', options, rules.object);
    await enter(agent, meshOptionsOf(options, true), 'joinMesh()').started;
  },

  async leave(agent) {
    const membership = membershipOf(agent);
    if (!membership) refuseIfAdded(agent, 'leaveMesh()');
    await membership?.mesh.stop();
  },

  async serve(agent, { endsWithLoop }) {
    const call = endsWithLoop ? 'runStandalone()' : 'serveForever()';
    const { mesh, started } = membershipOf(agent) ?? enter(agent, meshOptionsOf({}, false), call);
    const stop = (): void => void mesh.stop().catch(() => {});
    const stopWithAgent = async (): Promise<void> => {
      await started;
      if (agent.shutdownRequested) stop();
      else agent.shutdownSignal.addEventListener('abort', stop);
      if (endsWithLoop && agent.run !== Agent.prototype.run) void loopOf(agent)?.then(stop, stop);
    };
    await Promise.all([mesh.runForever(), stopWithAgent()]);
    // A loop that ignores the shutdown is not waited for, but one that threw must not look like a clean end.
    await Promise.race([loopOf(agent), undefined]);
  },
};

function membershipOf(agent: Agent): Membership | undefined {
  const membership = memberships.get(agent);
  return membership?.isStarting || membership?.mesh.started ? membership : undefined;
}

function enter(agent: Agent, options: MeshOptions, call: string): Membership {
  if (membershipOf(agent)) {
    throw new JarvisError('MESH_ALREADY_STARTED', `${agent.name} has joined a mesh already. Call leaveMesh() first.`);
  }
  refuseIfAdded(agent, call);
  const mesh = new Mesh(options);
  mesh.add(agent);
  const started = mesh.start().finally(() => {
    membership.isStarting = false;
  });
  const membership: Membership = { mesh, started, isStarting: true };
  memberships.set(agent, membership);
  return membership;
}

function refuseIfAdded(agent: Agent, call: string): void {
  if (!agent[SERVICES]) return;
  const message = `${call} is for an agent that runs by itself, but ${agent.name} was added to a mesh. Use that mesh's runForever() and stop().`;
  throw new JarvisError('INVALID_AGENT', message, { retryable: false });
}

function meshOptionsOf({ advertiseEndpoint, ...rest }: JoinOptions, mustJoin: boolean): MeshOptions {
  const options = { ...rest, meshEndpoint: advertiseEndpoint ?? rest.meshEndpoint };
  const { clock: _clock, hooks: _hooks, ...given } = options;
  const settings = resolveSettings(given);
  const { redisUrl, meshEndpoint, bindPort } = settings;
  const hasSeeds = Boolean(settings.seedNodes?.length);

  if (!hasSeeds && !redisUrl && meshEndpoint && !options.meshEndpoint) {
    return { ...rest, seedNodes: [meshEndpoint], bindPort: bindPort ?? 0, ...ignoring('JARVISCORE_MESH_ENDPOINT') };
  }
  // The usual port may be a seed's, on this very host.
  const port = hasSeeds || options.meshEndpoint ? (bindPort ?? portOf(meshEndpoint)) : bindPort;
  if (mustJoin && !redisUrl && !listensForPeers({ ...settings, bindPort: port }))
    throw nothingToJoin(settings.p2pEnabled);
  return { ...options, bindPort: port };
}

function portOf(endpoint: string | undefined): number {
  const port = Number(/^(?:\[.*\]|[^:]*):(\d+)$/.exec(endpoint ?? '')?.[1]);
  return port <= 65_535 ? port : 0;
}

function nothingToJoin(p2pEnabled: boolean | undefined): JarvisError {
  const remedy =
    p2pEnabled === false
      ? 'P2P_ENABLED is false. Unset it, or set REDIS_URL.'
      : "Give it { seedNodes: 'host:port' }, or set JARVISCORE_SEED_NODES or REDIS_URL. The first node sets JARVISCORE_BIND_PORT.";
  return new JarvisError('INVALID_SETTING', `joinMesh() has no mesh to join. ${remedy}`, { retryable: false });
}
