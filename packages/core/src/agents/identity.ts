import { distance } from 'fastest-levenshtein';
import { checkValue, type Rule, rules } from '../errors/check-arguments.ts';
import { closestName } from '../errors/did-you-mean.ts';
import { JarvisError } from '../errors/jarvis-error.ts';

interface Identity {
  name: string;
  role: unknown;
  capabilities: unknown;
  agentId: unknown;
  description: unknown;
  executeTask: unknown;
}

const READ_BY_THE_MESH = ['agentId', 'executeTask', 'onPeerRequest', 'onPeerNotify', 'setup', 'teardown'];

// Roles and ids are keys in the store, and are shown in terminals.
const LABEL: Rule = {
  expected: 'a non-empty string with no control characters',
  accepts: (value) => rules.name.accepts(value) && !/[\p{Cc}\p{Cs}]/u.test(value as string),
};

export function checkIdentity(agent: Identity): void {
  if (!LABEL.accepts(agent.role)) throw missingField(agent, 'role', "role = 'analyst'");
  if (!rules.names.accepts(agent.capabilities) || (agent.capabilities as string[]).length === 0) {
    throw missingField(agent, 'capabilities', "capabilities = ['analysis']");
  }
  if (typeof agent.executeTask !== 'function') {
    throw missingField(agent, 'executeTask', 'async executeTask(task, ctx) { ... }');
  }
  checkSpelling(agent);
  if (agent.agentId) checkValue(`The agentId of ${agent.name}`, agent.agentId, LABEL, 'INVALID_AGENT');
  checkValue(`The description of ${agent.name}`, agent.description, rules.text, 'INVALID_AGENT');
}

/** `execute_task` or `agentID` would be passed over, and the default used in its place. */
function checkSpelling(agent: Identity): void {
  const members = [...Object.keys(agent), ...Object.getOwnPropertyNames(Object.getPrototypeOf(agent))];
  const simplify = (name: string): string => name.toLowerCase().replaceAll('_', '');
  for (const known of READ_BY_THE_MESH.filter((name) => name === 'agentId' || !members.includes(name))) {
    const isMeant = (member: string): boolean =>
      simplify(member) === simplify(known) ||
      (known === 'executeTask' && distance(member, known) === 1 && !member.startsWith(known));
    const misspelt = members.find((member) => member !== known && !member.startsWith('_') && isMeant(member));
    if (misspelt === undefined) continue;
    const message = `The agent ${agent.name} has "${misspelt}", which the mesh does not use. Did you mean "${known}"?`;
    throw new JarvisError('INVALID_AGENT', message, { retryable: false });
  }
}

/** The error for an agent that lacks `field`. It notices a misspelt or static field, and a getter that the base's field hides. */
export function missingField(agent: { name: string }, field: string, example: string): JarvisError {
  const members = [...Object.keys(agent), ...Object.getOwnPropertyNames(Object.getPrototypeOf(agent))];
  const misspelt = closestName(
    field,
    members.filter((member) => member !== field),
  );
  let hint = misspelt ? ` It has "${misspelt}". Did you mean "${field}"?` : '';
  if (field in agent.constructor) hint = ` Its "${field}" is static; remove that word.`;
  else if (Object.getOwnPropertyDescriptor(Object.getPrototypeOf(agent), field)?.get) {
    hint = ` Its "${field}" is a getter; make it a field.`;
  }
  const message = `The agent ${agent.name || '(unnamed class)'} has no valid "${field}".${hint} Add this to its class: ${example}`;
  return new JarvisError('INVALID_AGENT', message, { retryable: false });
}
