import type { CodeBlock } from './sections.ts';

export interface ToolCall {
  /** Set on a native call. A call that was written as text has none. */
  id?: string;
  name: string;
  input: Record<string, unknown>;
  /** The arguments could not be read. */
  invalid?: boolean;
}

export interface Done {
  kind: 'done';
  summary: string;
  /** `undefined` if the model gave none. */
  result: unknown;
}

/** What a reply of the model amounts to, whichever form it came in. */
export type Move = {
  thought?: string;
  /** The value of a reply that is all JSON, or else of its last block of JSON. */
  json?: unknown;
} & (
  | { kind: 'calls'; calls: ToolCall[] }
  | Done
  | { kind: 'truncated' }
  | { kind: 'filtered' }
  | { kind: 'unreadable'; text: string }
);

/** `isNamed` says that the reply names a tool for the blocks, which are otherwise just a part of its text. */
export type CallFromBlocks = (blocks: readonly CodeBlock[], isNamed: boolean) => ToolCall | undefined;
