/** Work that is started now and awaited later may fail in between, which must not end the process. */
export function awaitedLater<T>(result: Promise<T>): Promise<T> {
  result.catch(() => {});
  return result;
}
