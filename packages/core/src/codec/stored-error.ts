import { JarvisError } from '../errors/jarvis-error.ts';

export interface StoredError {
  /** The class to rebuild. Users' own classes come back as `Error` with their `name`. */
  kind: string;
  name: string;
  message: string;
  stack: string | undefined;
  fields: Record<string, unknown>;
}

const CLASSES: Record<string, ErrorConstructor | typeof JarvisError | AggregateErrorConstructor> = {
  JarvisError,
  TypeError,
  RangeError,
  SyntaxError,
  ReferenceError,
  URIError,
  EvalError,
  AggregateError,
};

/** Fields that `canKeep` refuses (a socket on an HTTP error, say) are left out, so that any error can be stored. */
export function storeError(error: Error, canKeep: (value: unknown) => boolean): StoredError {
  const fields: Record<string, unknown> = {};
  for (const key of new Set([...Object.keys(error), 'cause', 'errors', 'code'])) {
    const value = fieldOf(error, key);
    if (value === undefined || key === 'name' || key === 'message' || key === 'stack' || key === '__proto__') continue;
    if (canKeep(value)) fields[key] = value;
  }
  const kind = Object.keys(CLASSES).find((name) => error instanceof (CLASSES[name] as ErrorConstructor)) ?? 'Error';
  const unnamedSubclass = error.name === 'Error' && error.constructor.name;
  return {
    kind,
    name: unnamedSubclass || String(error.name),
    message: String(error.message),
    stack: error.stack,
    fields,
  };
}

function fieldOf(error: Error, key: string): unknown {
  try {
    return Reflect.get(error, key);
  } catch {
    return undefined;
  }
}

export function restoreError({ kind, name, message, stack, fields }: StoredError): Error {
  const error = new Error(message);
  if (Object.hasOwn(CLASSES, kind)) Object.setPrototypeOf(error, (CLASSES[kind] as ErrorConstructor).prototype);
  if (error.name !== name) error.name = name;
  error.stack = stack;
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = key !== 'cause' && key !== 'errors';
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}
