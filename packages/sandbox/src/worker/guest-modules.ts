import { createWire } from '../boundary/wire.ts';
import { abort } from '../guest/abort.ts';
import { basics } from '../guest/basics.ts';
import { boot } from '../guest/boot.ts';
import { calls } from '../guest/calls.ts';
import { fetch } from '../guest/fetch.ts';
import { intl, locales } from '../guest/intl.ts';
import { createProgram } from '../guest/program.ts';
import { clock, random } from '../guest/repeatable.ts';
import { report } from '../guest/report.ts';
import { text } from '../guest/text.ts';
import { timers } from '../guest/timers.ts';
import { url } from '../guest/url.ts';
import { BRIDGE } from './engines/engine.ts';

/** The global through which the worker drives the code. */
export const PROGRAM = '__program';

const MODULES = { abort, basics, calls, clock, fetch, intl, locales, random, report, text, timers, url };

const GLOBALS = {
  abort: ['AbortController', 'AbortSignal'],
  basics: ['console', 'atob', 'btoa', 'structuredClone', 'queueMicrotask', 'performance'],
  random: ['crypto'],
  text: ['TextEncoder', 'TextDecoder'],
  timers: ['setTimeout', 'setInterval', 'setImmediate', 'clearTimeout', 'clearInterval', 'clearImmediate'],
  url: ['URL', 'URLSearchParams'],
};

export const BOOT_SOURCE = `{
  const guest = (${boot})(${BRIDGE}, ${createWire});
  delete globalThis.${BRIDGE};
  Object.defineProperty(globalThis, '${PROGRAM}', { value: Object.freeze((${createProgram})(guest)) });
}`;

export function sourceOf(name: keyof typeof MODULES): string {
  return String(MODULES[name]);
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
