export interface Deferred<T> {
  promise: Promise<T>;
  resolve(value: T): void;
  /** Never counts as an unhandled rejection: the outcome may be read later, or not at all. */
  reject(reason: unknown): void;
}

export function deferred<T = void>(): Deferred<T> {
  let resolve!: (value: T) => void;
  let fail!: (reason: unknown) => void;
  const promise = new Promise<T>((onValue, onFailure) => {
    resolve = onValue;
    fail = onFailure;
  });
  const reject = (reason: unknown): void => {
    promise.catch(() => {});
    fail(reason);
  };
  return { promise, resolve, reject };
}
