import { checkOptions, type Rule, rules } from '../errors/check-arguments.ts';
import type { JarvisContext } from '../journal/context.ts';
import type { RetryPolicy } from '../journal/retry-policy.ts';
import { type Schema, schemaRule } from '../schemas/schema.ts';

/** Something that a workflow, an agent or a model can call. `Given` is the input before its schema has parsed it. */
export interface Tool<Input = unknown, Output = unknown, Given = Input> {
  readonly name: string;
  /** What a model or an approver is told about it. */
  readonly description: string;
  readonly input?: Schema<Input, Given>;
  /** Each call waits until a person has approved its input. A function decides call by call. */
  readonly needsApproval?: boolean | { decide(input: Input): boolean | Promise<boolean> }['decide'];
  /** It changes nothing outside, so calling it again does no harm. */
  readonly readOnly?: boolean;
  readonly timeoutMs?: number;
  readonly retry?: RetryPolicy;
  execute(input: Input, ctx: JarvisContext): Output | Promise<Output>;
}

const BRAND = Symbol.for('jarvis.tool');

/** What every model provider takes. */
export const toolNameRule: Rule = {
  expected: 'up to 64 letters, digits, underscores and hyphens, starting with a letter or an underscore',
  accepts: (name) => typeof name === 'string' && /^[A-Za-z_][\w-]{0,63}$/.test(name),
};

const FIELDS: Record<keyof Tool, Rule> = {
  name: rules.required(toolNameRule),
  description: rules.required(rules.name),
  input: schemaRule,
  needsApproval: {
    expected: 'true, false or a function',
    accepts: (value) => rules.flag.accepts(value) || rules.callback.accepts(value),
  },
  readOnly: rules.flag,
  timeoutMs: rules.timeout,
  retry: rules.object,
  execute: rules.required(rules.callback),
};

export function defineTool<Input = Record<string, unknown>, Output = unknown, Given = Input>(
  tool: Tool<Input, Output, Given>,
): Tool<Input, Output, Given> {
  checkOptions(typeof tool?.name === 'string' ? `The tool "${tool.name}"` : 'A tool', tool, FIELDS);
  return Object.freeze({ ...tool, [BRAND]: true });
}

export function isTool(value: unknown): value is Tool {
  return typeof value === 'object' && value !== null && BRAND in value;
}
