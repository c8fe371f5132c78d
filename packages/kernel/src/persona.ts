import { didYouMean, type Persona, servicesOf } from '@jarvis/core/internal';
import type { AutoAgent } from './auto-agent.ts';
import type { Assignment } from './sub-agents/state.ts';

const reported = new WeakMap<AutoAgent, string>();

/** What the agent's class and its persona say together. `roles` are those of its sub-agents. */
export function withPersona(agent: AutoAgent, roles: string[]): Pick<Assignment, 'agentPrompt' | 'defaultKernelRole'> {
  const persona = servicesOf(agent, 'its persona').persona?.();
  return {
    agentPrompt: persona ? `${persona.block}\n\n---\n\n${agent.systemPrompt}` : agent.systemPrompt,
    defaultKernelRole: agent.defaultKernelRole ?? knownRole(agent, persona?.kernelRole, roles),
  };
}

/** A slip in a file that is edited while the agent works must not fail its tasks, so it is logged and passed over. */
function knownRole(agent: AutoAgent, wanted: Persona['kernelRole'], roles: string[]): string | undefined {
  if (!wanted || roles.includes(wanted.name)) {
    reported.delete(agent);
    return wanted?.name;
  }
  const { name, place } = wanted;
  const message = `${place}: "default_kernel_role" is ignored, since ${agent.name} has no sub-agent "${name}".${didYouMean(name, roles)}`;
  if (reported.get(agent) !== message) agent.logger.error(message);
  reported.set(agent, message);
  return undefined;
}
