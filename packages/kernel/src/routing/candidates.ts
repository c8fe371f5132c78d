import { checkOptions, checkValue, JarvisError, messageOf, type Rule, rules } from '@jarvis/core/internal';
import { MODEL_TIERS } from '@jarvis/llm/internal';
import { LEASE_FIELDS } from '../guards/lease.ts';
import { type BaseSubAgent, STATE, TOOLS } from '../sub-agents/base-sub-agent.ts';
import { misnamedHookOf } from '../sub-agents/misnamed-hook.ts';

/** A subclass of `BaseSubAgent`, or a function that makes a new instance of one. */
export type SubAgentSource = (new () => BaseSubAgent) | (() => BaseSubAgent);

/** A sub-agent that a task can be routed to. */
export interface Candidate {
  role: string;
  description: string;
  create(): BaseSubAgent;
}

const CODE = 'INVALID_AGENT';
const SOURCE: Rule = {
  expected: 'a subclass of BaseSubAgent, or a function that returns a new instance (each task gets its own)',
  accepts: rules.callback.accepts,
};
const FIELDS: Record<string, Rule> = {
  role: rules.name,
  description: rules.text,
  tier: rules.oneOf(...MODEL_TIERS),
  getSystemPrompt: rules.callback,
};

/** Makes one instance, to read and check its fields. `label` names the source in errors. */
export function candidateOf(source: SubAgentSource, label: string): Candidate {
  checkValue(label, source, SOURCE, CODE);
  const isClass = source.prototype !== undefined && 'registerTool' in source.prototype;
  const create = (): BaseSubAgent => {
    const made: unknown = isClass ? Reflect.construct(source, []) : Reflect.apply(source, undefined, []);
    const isFresh = (value: unknown): boolean => Object(value)[TOOLS] !== undefined && !Object(value)[STATE];
    checkValue(`What ${label} gives`, made, { expected: 'a new instance of a BaseSubAgent', accepts: isFresh }, CODE);
    return made as BaseSubAgent;
  };

  let sample: BaseSubAgent;
  try {
    sample = create();
  } catch (cause) {
    if (cause instanceof JarvisError) throw cause;
    const message = `${label} could not be made: ${messageOf(cause)}. If it takes arguments, list () => new Its(arguments).`;
    throw new JarvisError(CODE, message, { cause, retryable: false });
  }
  const misnamed = misnamedHookOf(sample);
  if (misnamed) {
    const message = `${label} has "${misnamed.given}", which would never be called. Rename it to "${misnamed.hook}".`;
    throw new JarvisError(CODE, message, { retryable: false });
  }
  for (const [field, rule] of Object.entries(FIELDS)) {
    checkValue(`The "${field}" of ${label}`, Reflect.get(sample, field), rule, CODE);
  }
  checkOptions(`The "lease" of ${label}`, sample.lease, LEASE_FIELDS, CODE);
  return { role: sample.role, description: sample.description, create };
}
