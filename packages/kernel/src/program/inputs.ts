import type { Task } from '@jarvis/core';
import { fingerprint } from '@jarvis/core/internal';

/** What a task gives its code, field by field. */
export interface Inputs {
  globals: { params: Record<string, unknown>; context: Record<string, unknown> };
  /** A hash of all that the task was given, without the ids of its run and step, its `complexity` and `reuse`. */
  hash: string;
  /** A hash of the fields' names and types. */
  shape: string;
  /** The hash of each field, by its path as JSON. Empty if there are too many to watch. */
  fields: Record<string, string>;
  /** For each of those fields that holds text, the hash of that text alone. */
  texts: Record<string, string>;
}

const MOST_FIELDS = 200;
const DEEPEST_FIELD = 5;
const DEEPEST_SHAPE = 6;

export function inputsOf(task: Task): Inputs {
  const { workflowId, stepId, complexity, reuse, previousStepResults = {}, ...own } = task.context ?? {};
  const params = task.params ?? {};
  const given = { params, context: { ...own, previousStepResults } };
  const hash = fingerprint(given, 'The input of the task');
  const found = [DEEPEST_FIELD, 3, 2]
    .map((depth) => fieldsOf(given, [], depth))
    .find(({ length }) => length <= MOST_FIELDS);
  const inputs: Inputs = {
    globals: { params, context: { ...task.context, previousStepResults, workflowId, stepId } },
    hash,
    shape: fingerprint(shapeOf(given, DEEPEST_SHAPE)),
    fields: {},
    texts: {},
  };
  for (const [path, value] of found ?? []) {
    const [field, strings] = [JSON.stringify(path), stringsIn(value)];
    inputs.fields[field] = fingerprint(value);
    if (strings.size > 0) inputs.texts[field] = fingerprint([...strings].sort());
  }
  return inputs;
}

/** Every string in a value, however deep, but for the keys of objects. */
export function stringsIn(value: unknown): Set<string> {
  const strings = new Set<string>();
  const parts = new Set([value]);
  for (const part of parts) {
    if (typeof part === 'string') strings.add(part);
    const isList = Array.isArray(part) || part instanceof Set || part instanceof Map;
    for (const inner of isList ? part.values() : isPlainObject(part) ? Object.values(part) : []) parts.add(inner);
  }
  return strings;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function fieldsOf(value: unknown, path: string[], depth: number): [string[], unknown][] {
  if (!isPlainObject(value) || depth === 0) return [[path, value]];
  const entries = Object.entries(value);
  if (entries.length > MOST_FIELDS && path.length > 1) return [[path, value]];
  return entries.flatMap(([key, inner]) => fieldsOf(inner, [...path, key], depth - 1));
}

function shapeOf(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value === null ? 'null' : typeof value;
  if (depth === 0) return 'object';
  if (Array.isArray(value)) return [...new Set(value.map((item) => JSON.stringify(shapeOf(item, depth - 1))))].sort();
  if (!isPlainObject(value)) return value.constructor?.name ?? 'object';
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, shapeOf(value[key], depth - 1)]),
  );
}
