import { Browser } from '../browser/browser.ts';
import { Coder } from '../coder/coder.ts';
import { Communicator } from '../communicator/communicator.ts';
import type { Workshop } from '../program/workshop.ts';
import { Researcher } from '../researcher/researcher.ts';
import type { BaseSubAgent } from './base-sub-agent.ts';

/** The sub-agents that every AutoAgent has, by role. The browser needs `browserEnabled`. */
export const BUILT_IN: Record<string, (workshop: Workshop) => BaseSubAgent> = {
  coder: (workshop) => new Coder(workshop),
  researcher: (workshop) => new Researcher(workshop),
  communicator: (workshop) => new Communicator(workshop),
  browser: (workshop) => new Browser(workshop.browser),
};
