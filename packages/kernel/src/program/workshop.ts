import { FunctionRegistry } from '@jarvis/atoms/internal';
import type { AgentMesh } from '@jarvis/core';
import type { AgentServices, Documents } from '@jarvis/core/internal';
import { type Fetch, Sandbox, Workspace } from '@jarvis/sandbox/internal';
import { SharedBrowser } from '../browser/shared-browser.ts';
import { guardedFetch } from '../network/guarded-fetch.ts';
import { Web } from '../search/web.ts';

/** Where generated code runs, what it can reach, and where it is kept. */
export interface Workshop {
  sandbox: Sandbox;
  workspace: Workspace;
  fetch: Fetch;
  browser: SharedBrowser;
  web: Web;
  registry: FunctionRegistry;
  documents: Documents;
}

export interface WorkshopShare {
  workshop: Workshop;
  /** Call it once. The last share to be released closes the sandbox and the browser. */
  release(): Promise<void>;
}

const workshops = new WeakMap<AgentMesh, { workshop: Workshop; shares: number }>();

/** One serves all agents of a mesh, so that `sandboxPoolSize` bounds its processes however many there are. */
export function shareWorkshop(
  services: Pick<AgentServices, 'mesh' | 'settings' | 'clock' | 'documents'>,
): WorkshopShare {
  const { mesh, settings, clock, documents } = services;
  const shared = workshops.get(mesh) ?? {
    shares: 0,
    workshop: {
      sandbox: new Sandbox(settings, clock),
      workspace: new Workspace(settings, clock),
      fetch: guardedFetch(settings),
      browser: new SharedBrowser(settings, clock),
      web: new Web(settings, clock),
      registry: new FunctionRegistry(documents, clock),
      documents,
    },
  };
  workshops.set(mesh, shared);
  shared.shares++;
  return {
    workshop: shared.workshop,
    async release(): Promise<void> {
      if (--shared.shares > 0) return;
      workshops.delete(mesh);
      await Promise.all([shared.workshop.sandbox.close(), shared.workshop.browser.close()]);
    },
  };
}
