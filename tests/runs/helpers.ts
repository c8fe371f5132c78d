import { fileURLToPath } from 'node:url';
import { startProcess } from '../support/process.ts';

export const DAY = 86_400_000;

export const startFixture = (name: string, ...args: string[]) =>
  startProcess(fileURLToPath(new URL(`fixtures/${name}`, import.meta.url)), args);

/** `log.step(ctx, name)` is a step that notes its name, and throws while that name is in `log.broken`. */
export function stepLog() {
  const calls: string[] = [];
  const broken = new Set<string>();
  const work = (name: string) => {
    calls.push(name);
    if (broken.has(name)) throw new Error(`${name} is down`);
    return `${name} ${calls.filter((call) => call === name).length}`;
  };
  return { calls, broken, work, step: (ctx, name: string, options?) => ctx.step(name, () => work(name), options) };
}

export async function resultOf(mesh, flow, input?, options?) {
  return (await mesh.runs.start(flow, input, options)).result();
}
