import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { wire } from '../boundary/wire.ts';

type Method = (...values: unknown[]) => void;

/**
 * Formats as Node's console does, and passes on one character more than `limit`, by which the host knows of the cut.
 * The function that it returns says whether the output is full.
 */
export function createPrinter(
  limit: number,
  emit: (text: string) => void,
): (method: string, args: string[]) => boolean {
  let room = limit + 1;
  let console: Console | undefined;

  function write(text: string, _encoding: string, done: () => void): void {
    if (room > 0) emit(text.slice(0, room));
    room -= text.length;
    done();
  }

  return (method, args) => {
    console ??= new Console({
      stdout: new Writable({ write, decodeStrings: false }),
      inspectOptions: { depth: 6, breakLength: 120 },
    });
    // A real trace would show the worker's stack.
    const name = method === 'trace' || method === 'Console' || !Object.hasOwn(console, method) ? 'log' : method;
    (Reflect.get(console, name) as Method)(...args.map((arg) => wire.decode(arg, { cycles: true })));
    return room <= 0;
  };
}
