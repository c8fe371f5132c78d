import { agent, startMesh } from '../support/mesh.ts';

export const withCode = (code: string) => ({ code });

export const AT_ONCE = { maxAttempts: 2, backoff: 'none' } as const;

/** The peer client of an agent that is started beside `others`. */
export async function peersOf(others: object[], options = {}) {
  const me = agent('me');
  await startMesh([me, ...others], options);
  return me.peers;
}

export const answering = (role: string, onPeerRequest, members = {}) =>
  agent(role, undefined, { onPeerRequest, ...members });

export const listening = (role: string, onPeerNotify) => agent(role, undefined, { onPeerNotify });

export const never = () => new Promise(() => {});
