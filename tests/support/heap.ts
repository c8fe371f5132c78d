import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** The bytes that are still reachable. Node keeps large strings outside the heap proper, so those count too. */
export function liveHeap() {
  // An ordinary collection leaves V8's caches, which come and go by megabytes.
  collectGarbage({ type: 'major', execution: 'sync', flavor: 'last-resort' });
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
