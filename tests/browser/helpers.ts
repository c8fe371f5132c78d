import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { AutoAgent } from '@jarvis/kernel';
import { Mesh } from '@jarvis/mesh';
import { ScriptedModel } from '@jarvis/testing';
import { afterAll, beforeAll } from 'vitest';

export class Clerk extends AutoAgent {
  role = 'clerk';
  capabilities = ['forms'];
  systemPrompt = 'You fill in forms.';
  defaultKernelRole = 'browser';
}

export const STEP = { id: 'order', agent: 'clerk', task: 'Order a lamp' };
export const DONE = 'DONE: Finished';

export const call = (name: string, input = {}) => ({ toolCalls: [{ name, input }] });

export const open = (url: string) => call('navigate', { url, wait_for: 'load' });

/** The ref that a snapshot gives the element which is described so. */
export const refOf = (snapshot: string, element: string) => /ref=(\w+)/.exec(snapshot.split(element)[1])[1];

const FORM = `<title>Order</title><h1>Place order</h1><form method="post" action="/orders">
  <label>Name <input id="name" name="name" value="Nobody"></label>
  <label>Password <input id="password" name="password" type="password"></label>
  <label>Colour <select name="colour"><option value="r">Red<option value="g">Green</select></label>
  <label>Size <select id="size" name="size"><option>S<option>L</select></label>
  <label>Gift <input type="checkbox" name="gift"></label>
  <label>Note <textarea id="note" name="note"></textarea></label>
  <button>Place order</button></form>`;

/** A shop on loopback. `/page?html=` serves any page, and `/go?to=` redirects. */
export async function startSite() {
  const seen = { connections: 0, requests: [], orders: [], holdsOrders: false };
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://site');
    seen.requests.push(`${request.method} ${pathname}`);
    const send = (html: string, headers = {}) =>
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(html);
    if (pathname === '/form') send(FORM);
    else if (pathname === '/orders') {
      seen.orders.push(Object.fromEntries(new URLSearchParams(await text(request))));
      if (!seen.holdsOrders) send(`<h1>Order ${seen.orders.length} received</h1>`);
    } else if (pathname === '/login') send('Welcome', { 'set-cookie': 'session=0123456789abcdef' });
    else if (pathname === '/whoami') send(request.headers.cookie ? 'A member' : 'A stranger');
    else if (pathname === '/page') send(searchParams.get('html'));
    else if (pathname === '/script') send(searchParams.get('code'), { 'content-type': 'text/javascript' });
    else if (pathname === '/go') response.writeHead(302, { location: searchParams.get('to') }).end();
    else response.writeHead(404).end('No such page');
  });
  server.on('connection', () => seen.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}`;
  return Object.assign(seen, {
    port,
    url,
    host: `127.0.0.1:${port}`,
    page: (html: string) => `${url}/page?html=${encodeURIComponent(html)}`,
    close: () => server.close().closeAllConnections(),
  });
}

/** One site, one mesh and so one browser for all the tests of a suite, since it is slow to start. */
export function sharedShop(settings = {}, fields = {}) {
  let [script, told, runs] = [[], [], 0];
  const shop = {
    site: undefined as Awaited<ReturnType<typeof startSite>>,
    mesh: undefined as Mesh,
    /** Runs a step. `told[n]` is what the model read after its reply `n`, and a function in the script is given `told`. */
    async browse(replies: unknown[], step = {}) {
      [script, told] = [[...replies, DONE], []];
      Object.assign(shop.site, { requests: [], orders: [] });
      const [result] = await shop.mesh.workflow(`run-${++runs}`, [{ ...STEP, ...step }]);
      return { result, told };
    },
    get runId() {
      return `run-${runs}`;
    },
  };
  let [model, dataDir] = [undefined as ScriptedModel, ''];
  beforeAll(async () => {
    shop.site = await startSite();
    model = await ScriptedModel.start(({ messages, lastMessage }) => {
      if (messages.length > 1) told.push(lastMessage);
      const reply = script.shift();
      return typeof reply === 'function' ? reply(told) : reply;
    });
    dataDir = mkdtempSync(join(tmpdir(), 'jarvis-test-'));
    const browser = { browserEnabled: true, allowedHosts: [shop.site.host] };
    shop.mesh = new Mesh({ ...model.settings, ...browser, ...settings, dataDir, logLevel: 'silent' });
    shop.mesh.add(Object.assign(new Clerk(), fields));
    await shop.mesh.start();
  });
  afterAll(async () => {
    await shop.mesh.stop();
    await model.close();
    shop.site.close();
    rmSync(dataDir, { recursive: true, force: true });
  });
  return shop;
}
