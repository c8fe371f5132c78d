import type { Mesh } from '@jarvis/mesh';
import { collect, until } from '../support/mesh.ts';

export const SEND = { title: 'Send it?', content: 'To 47 people', category: 'critical_action' } as const;

/** Waits until exactly these titles are pending, and gives the requests. */
export function pendingAre(mesh: Mesh, ...titles: string[]) {
  return until(async () => {
    const pending = await mesh.hitl.pending();
    return JSON.stringify(pending.map(({ title }) => title)) === JSON.stringify(titles) && pending;
  });
}

export async function asked(mesh: Mesh) {
  return until(async () => (await mesh.hitl.pending())[0]);
}

/** The events of a finished run that are about people. */
export async function humanEvents(mesh: Mesh, id: string) {
  return (await collect(mesh.runs.events(id))).filter(({ type }) => /^(hitl|engagement)_/.test(type));
}

export const stepOf = (agent: string, id = agent, dependsOn: string[] = []) => ({ id, agent, task: id, dependsOn });
