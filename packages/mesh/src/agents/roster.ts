import type { Agent } from '@jarvis/core';
import { CHECK, JarvisError } from '@jarvis/core/internal';
import { type AgentRouter, checkTarget } from '@jarvis/workflow/internal';

interface Load {
  busy: number;
  lastTurn: number;
}

/** The agents of a mesh, and which of them gets the next piece of work. */
export class Roster implements AgentRouter {
  readonly #loads = new Map<Agent, Load>();
  readonly #matches = new Map<string, Agent[]>();
  readonly #generatedIds = new Set<string>();
  #targets: string[] | undefined;
  #turns = 0;

  get agents(): Agent[] {
    return [...this.#loads.keys()];
  }

  add(agent: Agent): void {
    const hasOwnId = Boolean(agent.agentId);
    agent[CHECK]();
    if (!hasOwnId) this.#generatedIds.add(agent.agentId);
    if (this.agents.some(({ agentId }) => agentId === agent.agentId)) {
      const message = `The mesh already has an agent with the id "${agent.agentId}". Add another instance, with another id or none.`;
      throw new JarvisError('INVALID_AGENT', message, { retryable: false });
    }
    this.#loads.set(agent, { busy: 0, lastTurn: 0 });
    this.#matches.clear();
    this.#targets = undefined;
  }

  targets(): readonly string[] {
    const { agents } = this;
    this.#targets ??= [
      ...new Set([
        ...agents.flatMap(({ role, capabilities }) => [role, ...capabilities]),
        ...agents.map(({ agentId }) => agentId),
      ]),
    ];
    return this.#targets;
  }

  lastingName(target: string): string {
    const [agent] = this.matching(target);
    return agent?.agentId === target && this.#generatedIds.has(target) ? agent.role : target;
  }

  /** An id comes before a role, and a role before a capability. */
  matching(target: string): readonly Agent[] {
    const known = this.#matches.get(target);
    if (known) return known;
    const tests = [
      (agent: Agent) => agent.agentId === target,
      (agent: Agent) => agent.role === target,
      (agent: Agent) => agent.capabilities.includes(target),
    ];
    const found = tests.map((test) => this.agents.filter(test)).find((agents) => agents.length > 0);
    if (found) this.#matches.set(target, found);
    return found ?? [];
  }

  /** The least busy, and among those the one that has waited longest. */
  choose(candidates: readonly Agent[]): Agent | undefined {
    let best: { agent: Agent; load: Load } | undefined;
    for (const agent of candidates) {
      const load = this.#loads.get(agent) as Load;
      if (!best || (load.busy - best.load.busy || load.lastTurn - best.load.lastTurn) < 0) best = { agent, load };
    }
    if (best) best.load.lastTurn = ++this.#turns;
    return best?.agent;
  }

  async withAgent<T>(target: string, work: (agent: Agent) => Promise<T>): Promise<T> {
    const agent = this.choose(this.matching(target));
    if (!agent) checkTarget(this, 'The agent asked for', target);
    const load = this.#loads.get(agent as Agent) as Load;
    load.busy++;
    try {
      return await work(agent as Agent);
    } finally {
      load.busy--;
    }
  }
}
