import {
  decode,
  fingerprint,
  hasCode,
  isName,
  JarvisError,
  type StoreServices,
  updateDocument,
} from '@jarvis/core/internal';
import type { Owner } from '../owner.ts';
import { type Call, type Reply, request, wellFormed } from './request.ts';

/** Athena cannot look a session up, so its id is kept here. */
export const SESSIONS = 'athena-sessions';
/** By owner: how often their memories were erased. */
export const ERASURES = 'memory-erasures';

/** Makes a call in the session of this role and owner, which it creates if there is none or the server has lost it. */
export async function inSession(services: StoreServices, owner: Owner, role: string, call: Call): Promise<Reply> {
  const { store, settings } = services;
  const erased = await store.getDocument(ERASURES, owner.key);
  // Athena searches all the agents of a user, so each role is a user of its own. It deletes nothing, so after an
  // erasure the user has a new name.
  const names = [settings.namespace, role, owner.userId, erased && String(decode(erased.value))];
  const user = names.flatMap((name) => (name ? encodeURIComponent(wellFormed(name)) : [])).join('/');
  const body = { tenant_id: settings.athenaTenantId, user_id: user, agent_id: role };
  const key = `${owner.key}:${fingerprint([settings.athenaUrl, body])}`;

  const sessionOtherThan = (lost?: string): Promise<string> =>
    updateDocument<string>(store, SESSIONS, key, async (known) => {
      if (known !== undefined && known !== lost) return known;
      const { sessionId } = await request(settings, { path: '/sessions', body });
      if (isName(sessionId)) return sessionId;
      throw new JarvisError('ATHENA_FAILED', 'Athena made no session. Check ATHENA_URL.');
    });

  const sessionId = await sessionOtherThan();
  try {
    return await request(settings, { ...call, sessionId });
  } catch (error) {
    if (!hasCode(error, 'ATHENA_FAILED') || error.details?.status !== 404) throw error;
    return request(settings, { ...call, sessionId: await sessionOtherThan(sessionId) });
  }
}
