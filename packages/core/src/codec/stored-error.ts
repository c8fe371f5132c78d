import { checkValue } from '../errors/check-arguments.ts';
import { JarvisError } from '../errors/jarvis-error.ts';

export interface StoredError {
  /** The class to rebuild. Users' own classes, unless registered, come back as `Error` with their `name`. */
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

// On a global symbol, so that two copies of this package know the same classes.
const SLOT = Symbol.for('jarvis.error-classes');
const globals = globalThis as { [SLOT]?: Map<string, object> };
globals[SLOT] ??= new Map();
const prototypes = globals[SLOT];

/**
 * A step's error reaches its caller through the journal. For a registered class, `instanceof` then still holds.
 * `name` is what is stored; give it if your code is minified.
 */
export function registerErrorClass(
  errorClass: abstract new (...args: never[]) => Error,
  name: string = errorClass?.name,
): void {
  const isErrorClass = (value: unknown): boolean => typeof value === 'function' && value.prototype instanceof Error;
  checkValue('The argument of registerErrorClass()', errorClass, {
    expected: 'a subclass of Error',
    accepts: isErrorClass,
  });
  prototypes.set(`class ${name}`, errorClass.prototype);
}

function kindOf(error: Error): string {
  for (let prototype = Object.getPrototypeOf(error); prototype; prototype = Object.getPrototypeOf(prototype)) {
    for (const [kind, registered] of prototypes) if (registered === prototype) return kind;
  }
  return Object.keys(CLASSES).find((name) => error instanceof (CLASSES[name] as ErrorConstructor)) ?? 'Error';
}

/** Fields that `canKeep` refuses (a socket on an HTTP error, say) are left out, so that any error can be stored. */
export function storeError(error: Error, canKeep: (value: unknown) => boolean): StoredError {
  const fields: Record<string, unknown> = {};
  for (const key of new Set([...Object.keys(error), 'cause', 'errors', 'code'])) {
    const value = fieldOf(error, key);
    if (value === undefined || key === 'name' || key === 'message' || key === 'stack' || key === '__proto__') continue;
    if (canKeep(value)) fields[key] = value;
  }
  const unnamedSubclass = error.name === 'Error' && error.constructor.name;
  return {
    kind: kindOf(error),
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
  const prototype = Object.hasOwn(CLASSES, kind) ? CLASSES[kind]?.prototype : prototypes.get(kind);
  if (prototype) Object.setPrototypeOf(error, prototype);
  if (error.name !== name)
    Object.defineProperty(error, 'name', { value: name, enumerable: true, writable: true, configurable: true });
  error.stack = stack;
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = key !== 'cause' && key !== 'errors';
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}
