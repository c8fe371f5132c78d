import { TestClock } from '@jarvis/testing';
import { chromium } from 'playwright-core';
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { tool } from '../kernel/helpers.ts';
import { serve } from '../llm/helpers.ts';
import { startMesh, statusIs, until } from '../support/mesh.ts';
import { Clerk, call, DONE, open, STEP, sharedShop, startSite } from './helpers.ts';

const HANG = call('evaluate', { script: 'fetch("/hanging").then(() => new Promise(() => {}))' });

// Only watches: the browser is the real one.
const launches = [];
const launch = chromium.launch.bind(chromium);
chromium.launch = (options) => {
  launches.push({ options, browser: launch(options) });
  return launches.at(-1).browser;
};

const lastBrowser = () => launches.at(-1).browser;
const contexts = async () => (await lastBrowser()).contexts().length;
const allClosed = () => until(async () => (await contexts()) === 0);

async function browserPid() {
  const session = await (await lastBrowser()).newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.find(({ type }) => type === 'browser').id;
}

describe.skipIf(!inject('hasChromium'))("a mesh's browser", () => {
  const shop = sharedShop({ llmMaxRetries: 0 }, { tools: [tool('pay', undefined, { needsApproval: true })] });
  const form = () => open(`${shop.site.url}/form`);

  test('is started on first use, without the secrets of the environment', async () => {
    expect(launches).toEqual([]);
    vi.stubEnv('SHOP_TOKEN', 'a-secret');
    await shop.browse([form()]);
    vi.unstubAllEnvs();
    const { env, chromiumSandbox } = launches[0].options;
    expect(env).toHaveProperty('PATH');
    expect(env).not.toHaveProperty('SHOP_TOKEN');
    expect(chromiumSandbox).toBe(process.getuid() !== 0);
  });

  test.each([
    ['success', DONE],
    ['failure', { status: 400 }],
  ])("closes a step's context after a %s", async (status, reply) => {
    let during: number;
    const last = async () => {
      during = await contexts();
      return reply;
    };
    const { result } = await shop.browse([form(), last]);
    expect([result.status, during, await contexts()]).toEqual([status, 1, 0]);
  });

  test('closes it when the run is cancelled in the middle of a call', async () => {
    const ended = shop.browse([form(), HANG]).catch(() => {});
    await until(() => shop.site.requests.includes('GET /hanging'));
    expect(await contexts()).toBe(1);
    await shop.mesh.runs.cancel(shop.runId);
    await Promise.all([ended, allClosed()]);
  });

  test('keeps it while the step waits for a person, and closes it if the run is cancelled then', async () => {
    const ended = shop.browse([form(), call('pay')]).catch(() => {});
    await statusIs(shop.mesh, shop.runId, 'waiting');
    expect(await contexts()).toBe(1);
    await shop.mesh.runs.cancel(shop.runId);
    await Promise.all([ended, allClosed()]);
  });

  test('tells the model what a retry has lost, and sends no form again', async () => {
    const script = [form(), call('click', { selector: 'button' }), { status: 503 }, form()];
    const { told } = await shop.browse(script, { retry: { maxAttempts: 2, backoff: 'none' } });
    expect(told.at(-1)).toMatch(/^Note: The browser session was interrupted.*textbox "Name"/s);
    expect(shop.site.orders).toHaveLength(1);
  });

  test('is started again after it has died', async () => {
    let before: number;
    const kill = async () => {
      before = launches.length;
      const browser = await lastBrowser();
      process.kill(await browserPid(), 'SIGKILL');
      await until(() => !browser.isConnected());
      return call('click', { selector: 'button' });
    };
    const { told } = await shop.browse([form(), kill, form(), call('click', { selector: 'button' })]);
    expect(told[1]).toContain('click was not run. The browser session was interrupted');
    expect(told[3]).toContain('Order 1 received');
    expect(launches).toHaveLength(before + 1);
  });
});

test.skipIf(!inject('hasChromium'))(
  'agents share a process but no cookies; a timeout, a stuck page and a stop each close what is open',
  async () => {
    const site = await startSite();
    onTestFinished(site.close);
    const told = {};
    const model = await serve(({ messages, lastMessage }) => {
      const [, path] = /Open (\/\w+)/.exec(JSON.stringify(messages[0]));
      told[path] = lastMessage;
      return [open(site.url + path), HANG, DONE][(messages.length - 1) / 2];
    });
    const clock = new TestClock();
    const agents = [Clerk, Object.assign(new Clerk(), { role: 'buyer' })];
    const mesh = await startMesh(agents, { ...model.settings, clock, browserEnabled: true, allowedHosts: [site.host] });
    launches.length = 0;
    const start = async (path: string, step = {}) => {
      site.requests = [];
      const ended = mesh.workflow([{ ...STEP, task: `Open ${path}`, ...step }]).catch(() => []);
      await until(() => site.requests.includes('GET /hanging'));
      return { ended };
    };

    const timed = await start('/login', { timeoutMs: 1000 });
    const stuck = await start('/whoami', { agent: 'buyer' });
    expect(told['/whoami']).toContain('A stranger');
    expect([launches.length, await contexts()]).toEqual([1, 2]);

    await clock.advance(1000);
    expect(await timed.ended).toMatchObject([{ errorCode: 'STEP_TIMEOUT' }]);
    await until(async () => (await contexts()) === 1);

    await clock.advance(80_000);
    expect(await stuck.ended).toMatchObject([{ status: 'success' }]);
    expect(told['/whoami']).toContain('stopped answering during evaluate');
    await allClosed();

    await start('/form');
    const pid = await browserPid();
    const stopped = mesh.stop();
    await clock.advance(60_000);
    await stopped;
    expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  },
);
