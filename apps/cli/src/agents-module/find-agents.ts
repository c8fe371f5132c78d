import { type Agent, type AgentClass, JarvisError } from '@jarvis/core';
import { isAgent, isAgentClass, messageOf, missingField } from '@jarvis/core/internal';
import { warn } from '../terminal/output.ts';
import { findExports } from './find-exports.ts';
import { framework } from './framework.ts';

/** An export, with the agent that it is or makes, or else what its constructor threw. */
interface Candidate {
  exported: Agent | AgentClass;
  agent?: Agent;
  fault?: unknown;
}

/** The agents among a module's exports, each once. */
export function findAgents(exports: unknown, file: string, mayHaveNone = false): Agent[] {
  const candidates = findExports(exports, (value) => isAgent(value) || isAgentClass(value)).map(candidateOf);
  const agents = candidates.flatMap((candidate) => {
    const { exported, agent, fault } = candidate;
    if (isAgent(exported)) return exported;
    if (isBase(exported, agent, candidates)) return [];
    if (!agent) {
      const message = `The agent ${exported.name} in ${file} could not be made: ${messageOf(fault)}. If its constructor takes arguments, export an instance.`;
      throw new JarvisError('INVALID_AGENT', message, { cause: fault });
    }
    if (agent.role || agent.capabilities?.length) return agent;
    if (!Object.hasOwn(framework, exported.name)) {
      warn(`${missingField(agent, 'role', "role = 'analyst'").message}. Until then it is passed over.`);
    }
    return [];
  });
  if (agents.length > 0 || mayHaveNone) return agents;
  const message = `${file} exports no agents. Export a subclass of CustomAgent or AutoAgent, or an instance of one.`;
  throw new JarvisError('INVALID_AGENT', message);
}

function candidateOf(exported: Agent | AgentClass): Candidate {
  try {
    return { exported, agent: isAgent(exported) ? exported : new exported() };
  } catch (fault) {
    return { exported, fault };
  }
}

/** `abstract` leaves no trace in a running program, so a base is known by its heirs and by having no role of its own. */
function isBase(exported: AgentClass, agent: Agent | undefined, all: readonly Candidate[]): boolean {
  const heirs = all.filter((other) => other.exported !== exported && other.agent instanceof exported);
  if (heirs.length === 0) return false;
  return !agent?.role || !agent.capabilities?.length || heirs.some((heir) => heir.agent?.role === agent.role);
}
