import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/mesh.ts';
import { call, open, sharedShop, startSite } from './helpers.ts';

async function forbiddenSite() {
  const site = await startSite();
  onTestFinished(site.close);
  return site;
}

describe.skipIf(!inject('hasChromium'))("the browser's address guard", () => {
  const shop = sharedShop();

  test('a host that is not allowed is refused by address, by name and after a redirect', async () => {
    const other = await forbiddenSite();
    const { told } = await shop.browse([
      open(other.url),
      open(`http://localhost:${other.port}/`),
      open(`https://${other.host}/`),
      open(`${shop.site.url}/go?to=${other.url}`),
      open(`${shop.site.url}/go?to=/form`),
    ]);
    expect(told.slice(0, 4)).toEqual(Array(4).fill(expect.stringMatching(/^Error: .*ALLOWED_HOSTS/s)));
    expect(told[4]).toContain('textbox "Name"');
    expect(other.connections).toBe(0);
  });

  test('images, frames, fetch, WebSockets, service workers and pop-ups reach only the allowed host', async () => {
    const other = await forbiddenSite();
    const reach = (host: string) => `(async () => {
      const base = 'http://${host}';
      const ended = (target) => new Promise((end) => { target.onload = target.onerror = target.onclose = end; });
      const add = (tag) => document.body.appendChild(Object.assign(document.createElement(tag), { src: base + '/' + tag }));
      const code = 'oninstall = (event) => event.waitUntil(fetch("' + base + '/worker").catch(() => {}))';
      const { installing } = await navigator.serviceWorker.register('/script?code=' + encodeURIComponent(code));
      await Promise.all([
        new Promise((end) => { installing.onstatechange = end; }),
        ended(add('img')),
        ended(add('iframe')),
        ended(new WebSocket('ws://${host}/socket')),
        fetch(base + '/fetch').catch(() => {}),
      ]);
      document.body.innerHTML = '<a target="_blank" href="' + base + '/pop-up">Open</a>';
      return 'tried';
    })()`;
    const visit = (host: string) =>
      shop.browse([
        open(shop.site.page('Hello')),
        call('evaluate', { script: reach(host) }),
        call('click', { text: 'Open' }),
      ]);

    await visit(shop.site.host);
    const paths = ['img', 'iframe', 'socket', 'fetch', 'worker', 'pop-up'];
    expect(shop.site.requests).toEqual(expect.arrayContaining(paths.map((path) => `GET /${path}`)));

    const { told } = await visit(other.host);
    expect(told[1]).toMatch(/^Note: .*ALLOWED_HOSTS.*\ntried$/);
    expect(other.connections).toBe(0);
  });

  test('WebRTC sends no UDP', async () => {
    const packets = [];
    const socket = createSocket('udp4').on('message', (packet) => packets.push(packet));
    await once(socket.bind(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void socket.close());
    const script = `new Promise((end) => {
      const peer = new RTCPeerConnection({ iceServers: [{ urls: 'stun:127.0.0.1:${socket.address().port}' }] });
      peer.onicecandidate = ({ candidate }) => end(candidate ? 'a candidate' : 'no candidate');
      peer.createDataChannel('data');
      peer.setLocalDescription();
    })`;
    const { told } = await shop.browse([open(shop.site.page('Hello')), call('evaluate', { script })]);
    expect([told[1], packets]).toEqual(['no candidate', []]);
  });

  test('a file is not opened, by its URL, a redirect or a link', async () => {
    const path = join(tempFolder(), 'notes.txt');
    writeFileSync(path, 'Private words');
    const file = pathToFileURL(path).href;
    const { told } = await shop.browse([
      open(file),
      open(`view-source:${file}`),
      open(`${shop.site.url}/go?to=${file}`),
      open(shop.site.page(`<a href="${file}">Notes</a>`)),
      call('click', { text: 'Notes' }),
    ]);
    expect(told.slice(0, 2)).toEqual(Array(2).fill(expect.stringContaining('Only http:// and https://')));
    expect(told[2]).toMatch(/^Error/);
    expect(told[4]).toContain('link "Notes"');
    expect(told.join()).not.toContain('Private words');
  });
});
