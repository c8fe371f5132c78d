import { createWire } from '../boundary/wire.ts';
import { abort } from '../guest/abort.ts';
import { basics } from '../guest/basics.ts';
import { blobPath } from '../guest/blob-path.ts';
import { boot } from '../guest/boot.ts';
import { calls } from '../guest/calls.ts';
import { fetch } from '../guest/fetch.ts';
import { intl, locales } from '../guest/intl.ts';
import { program } from '../guest/program.ts';
import { clock, random } from '../guest/repeatable.ts';
import { report } from '../guest/report.ts';
import { text } from '../guest/text.ts';
import { timers } from '../guest/timers.ts';
import { url } from '../guest/url.ts';
import { watch } from '../guest/watch.ts';
import { BRIDGE } from './engines/engine.ts';

/** The global through which the worker drives the code. */
export const PROGRAM = '__program';

const MODULES = {
  abort,
  basics,
  blobPath,
  calls,
  clock,
  fetch,
  intl,
  locales,
  program,
  random,
  report,
  text,
  timers,
  url,
  watch,
  wire: createWire,
};

const GLOBALS = {
  abort: ['AbortController', 'AbortSignal'],
  basics: ['console', 'atob', 'btoa', 'structuredClone', 'queueMicrotask', 'performance'],
  random: ['crypto'],
  text: ['TextEncoder', 'TextDecoder'],
  timers: ['setTimeout', 'setInterval', 'setImmediate', 'clearTimeout', 'clearInterval', 'clearImmediate'],
  url: ['URL', 'URLSearchParams'],
};

export const BOOT_SOURCE = `void ${compact(boot)}(${BRIDGE}, '${BRIDGE}', '${PROGRAM}')`;

const SOURCES = new Map(Object.entries(MODULES).map(([name, module]) => [name, `0, ${compact(module)}`]));

export function sourceOf(name: string): string | undefined {
  return SOURCES.get(name);
}

/** QuickJS parses each module anew for every execution, so comments and indentation are left behind. */
function compact(module: object): string {
  return String(module)
    .replace(/^\s*(?:\/\/.*\s*)*/gm, '')
    .replace(/ {3,}/g, ' ');
}

/** Which module provides each global. */
export function providersFor(has: { fetch: boolean; intl: boolean }): Record<string, string> {
  const globals = {
    ...GLOBALS,
    fetch: has.fetch ? ['fetch', 'Headers', 'Request', 'Response'] : [],
    intl: has.intl ? [] : ['Intl'],
  };
  return Object.fromEntries(Object.entries(globals).flatMap(([module, names]) => names.map((name) => [name, module])));
}
