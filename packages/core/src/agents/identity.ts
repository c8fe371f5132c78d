import { isName, rules } from '../errors/check-arguments.ts';
import { closestName } from '../errors/did-you-mean.ts';
import { JarvisError } from '../errors/jarvis-error.ts';

interface Identity {
  name: string;
  role: unknown;
  capabilities: unknown;
  executeTask: unknown;
}

export function checkIdentity(agent: Identity): void {
  if (!isName(agent.role)) throw missingField(agent, 'role', "role = 'analyst'");
  if (!rules.names.accepts(agent.capabilities) || (agent.capabilities as string[]).length === 0) {
    throw missingField(agent, 'capabilities', "capabilities = ['analysis']");
  }
  if (typeof agent.executeTask !== 'function') {
    throw missingField(agent, 'executeTask', 'async executeTask(task, ctx) { ... }');
  }
}

/** The error for an agent that lacks `field`. It notices a misspelt or static field. */
export function missingField(agent: { name: string }, field: string, example: string): JarvisError {
  const members = [...Object.keys(agent), ...Object.getOwnPropertyNames(Object.getPrototypeOf(agent))];
  const misspelt = closestName(
    field,
    members.filter((member) => member !== field),
  );
  let hint = misspelt ? ` It has "${misspelt}". Did you mean "${field}"?` : '';
  if (field in agent.constructor) hint = ` Its "${field}" is static; remove that word.`;
  const message = `The agent ${agent.name || '(unnamed class)'} has no valid "${field}".${hint} Add this to its class: ${example}`;
  return new JarvisError('INVALID_AGENT', message, { retryable: false });
}
