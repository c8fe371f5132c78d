import {
  checkOptions,
  checkValue,
  isName,
  isTool,
  JarvisError,
  missingField,
  type Rule,
  rules,
  schemaRule,
} from '@jarvis/core/internal';
import { modelRule } from '@jarvis/llm/internal';
import type { AutoAgent } from './auto-agent.ts';
import { LEASE_FIELDS } from './guards/lease.ts';
import { candidateOf } from './routing/candidates.ts';
import { BUILT_IN } from './sub-agents/built-in.ts';

const CODE = 'INVALID_AGENT';

const FIELDS: Record<string, Rule> = {
  model: modelRule,
  tools: {
    expected: 'an array of what defineTool() returns',
    accepts: (tools) => Array.isArray(tools) && tools.every(isTool),
  },
  outputSchema: schemaRule,
  subAgents: rules.list,
  goalOriented: rules.flag,
  peerTools: rules.flag,
  recall: rules.flag,
  enableSearch: rules.flag,
  reuseCode: rules.flag,
  reuseSideEffects: rules.flag,
};

/** Throws `INVALID_AGENT` for a field of an `AutoAgent` that is missing or bad. */
export function checkFields(agent: AutoAgent): void {
  const labelOf = (field: string): string => `The "${field}" of the agent ${agent.name}`;
  const check = (field: string, rule: Rule): void => {
    const value: unknown = Reflect.get(agent, field);
    if (value !== undefined) checkValue(labelOf(field), value, rule, CODE);
  };
  const checkUnique = (field: string, names: readonly string[]): void => {
    const repeated = names.find((name, index) => names.indexOf(name) !== index);
    if (repeated) throw invalid(`${labelOf(field)} has "${repeated}" twice. Remove or rename one.`);
  };

  if (!isName(agent.systemPrompt)) {
    throw missingField(agent, 'systemPrompt', "systemPrompt = 'You analyse orders. Put the answer in `result`.'");
  }
  for (const [field, rule] of Object.entries(FIELDS)) check(field, rule);
  const { tools = [], subAgents = [], lease = {} } = agent;
  checkOptions(labelOf('lease'), lease, LEASE_FIELDS, CODE);
  const roles = subAgents.map((source, index) => candidateOf(source, `${agent.name}.subAgents[${index}]`).role);
  checkUnique('subAgents', roles);
  checkUnique(
    'tools',
    tools.map(({ name }) => name),
  );
  check('defaultKernelRole', rules.oneOf(...new Set([...Object.keys(BUILT_IN), ...roles])));
}

function invalid(message: string): JarvisError {
  return new JarvisError(CODE, message, { retryable: false });
}
