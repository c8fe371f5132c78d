import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { startMesh, tempFolder } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { Clerk, call, STEP } from './helpers.ts';

const undecided = () => Object.assign(new Clerk(), { defaultKernelRole: undefined });

test.each([true, false])('with browserEnabled %s, the router is offered the browser or not', async (browserEnabled) => {
  const model = await serve(() => ({ status: 400 }));
  const mesh = await startMesh([undecided()], { ...model.settings, browserEnabled });
  await mesh.workflow([STEP]);
  expect(model.requests[0].system.includes('- browser:')).toBe(browserEnabled);
});

test('asking for the browser when it is off names the setting', async () => {
  const { settings } = await serve([]);
  await expect(startMesh([Clerk], settings)).rejects.toThrow(/defaultKernelRole.*BROWSER_ENABLED/);

  const mesh = await startMesh([undecided()], settings);
  expect(await mesh.workflow([{ ...STEP, context: { kernelRole: 'browser' } }])).toMatchObject([
    { errorCode: 'BROWSER_DISABLED', error: expect.stringMatching(/kernelRole.*BROWSER_ENABLED/) },
  ]);
});

test('a missing program or package fails the step with the remedy, before any model call', async () => {
  const model = await serve([]);
  const browserPath = join(tempFolder(), 'chrome');
  const mesh = await startMesh([Clerk], { ...model.settings, browserEnabled: true, browserPath });
  expect(await mesh.workflow([STEP])).toMatchObject([
    { errorCode: 'BROWSER_UNAVAILABLE', error: expect.stringMatching(/BROWSER_PATH.*not a program/) },
  ]);

  const env = { ...model.env, BROWSER_ENABLED: '1', BROWSER_PATH: process.execPath, JARVISCORE_DATA_DIR: tempFolder() };
  const { stdout } = await startProcess(join(import.meta.dirname, 'fixtures/without-playwright.ts'), [], { env }).ended;
  expect(stdout).toMatch(/not installed. Run: npm install playwright-core/);
  expect(model.requests).toEqual([]);
});

test('a browser that does not start fails the step with what it said', async () => {
  const browserPath = join(tempFolder(), 'chrome');
  writeFileSync(browserPath, '#!/bin/sh\necho "libnss3.so is missing" >&2\nexit 1\n', { mode: 0o755 });
  const model = await serve([call('navigate', { url: 'about:blank' })]);
  const mesh = await startMesh([Clerk], { ...model.settings, browserEnabled: true, browserPath });
  expect(await mesh.workflow([STEP])).toMatchObject([
    { errorCode: 'BROWSER_UNAVAILABLE', error: expect.stringMatching(/did not start.*libnss3.so is missing/s) },
  ]);
});

test('the model cannot finish on calls that were refused because no page was open', async () => {
  const model = await serve([call('click', { text: 'Order' }), ...Array(3).fill('DONE: Ordered')]);
  const mesh = await startMesh([Clerk], { ...model.settings, browserEnabled: true });
  expect(await mesh.workflow([STEP])).toMatchObject([
    { errorCode: 'COMPLETION_REFUSED', error: expect.stringContaining('no page has been opened') },
  ]);
});
