import { describe, expect, inject, test } from 'vitest';
import { call, open, refOf, sharedShop } from './helpers.ts';

describe.skipIf(!inject('hasChromium'))("the browser's tools", () => {
  const shop = sharedShop({ browserDefaultViewport: '640x480', browserUserAgent: 'Clerk/1' });

  test('Chromium fills in and submits a form, by the refs of a snapshot', async () => {
    const { result, told } = await shop.browse([
      call('navigate', { url: `${shop.site.url}/form` }),
      ([page]) => call('type_text', { selector: refOf(page, 'textbox "Name"'), text: 'Zoë & Co' }),
      ([page]) =>
        call('fill_form', {
          fields: [
            { selector: refOf(page, 'combobox "Colour"'), value: 'Green' },
            { selector: refOf(page, 'checkbox "Gift"'), value: true },
            { selector: '#password', value: 'open "sesame": 1' },
          ],
        }),
      call('type_text', { selector: '#note', text: 'Two\nlines' }),
      call('select_option', { selector: '#size', value: 'L' }),
      call('snapshot'),
      call('click', { selector: null, text: 'Place order' }),
      call('screenshot'),
      (seen) => `DONE: Ordered\nRESULT: "${/Order \d+ received/.exec(seen[6])}"`,
    ]);

    expect(shop.site.orders).toEqual([
      { name: 'Zoë & Co', password: 'open "sesame": 1', colour: 'g', size: 'L', gift: 'on', note: 'Two\r\nlines' },
    ]);
    expect(result).toMatchObject({
      status: 'success',
      output: 'Order 1 received',
      metadata: { subAgent: 'browser', screenshots: [told[7]] },
    });
    expect(told[5]).toMatch(/textbox "Password".*\[hidden\]/);
    expect(told.join()).not.toContain('sesame');
    expect(told[7]).toMatch(new RegExp(`^workflows/${shop.runId}/screenshots/\\w+\\.png$`));
    const png = Buffer.from(await shop.mesh.getAgent('clerk').blobStorage.loadBytes(told[7]));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 640, 480]);
  });

  test('the tools that read', async () => {
    const html = `<nav><a href="/a">First</a><a href="/b">Second</a></nav><p style="height:2000px" data-id="7">Lamps for sale</p>
      <button onclick="confirm('Sure?') && setTimeout(() => this.outerHTML = '<i>Late</i>', 400)">More</button>`;
    const { told } = await shop.browse([
      open(shop.site.page(html)),
      call('get_text', { selector: 'p', max_chars: 5 }),
      call('get_attribute', { selector: 'p', attribute: 'data-id' }),
      call('get_links', { max: 1 }),
      call('scroll', { direction: 'down' }),
      call('evaluate', { script: '() => navigator.userAgent' }),
      call('click', { selector: 'button' }),
      call('wait_for', { selector: 'i' }),
      open(`${shop.site.url}/missing`),
    ]);
    expect(told.slice(1)).toEqual([
      expect.stringMatching(/^Lamps\n\[Cut at 5 of 14/),
      '"7"',
      `First: ${shop.site.url}/a\n[1 more. Raise max to see them.]`,
      'Scrolled to x 0, y 500.',
      'Clerk/1',
      expect.stringContaining('A dialog was accepted: "Sure?"'),
      'i is visible.',
      expect.stringContaining('status 404'),
    ]);
  });

  test('a mistake goes back to the model, and Enter sends a form', async () => {
    const { told } = await shop.browse([
      call('snapshot'),
      open(`${shop.site.url}/form`),
      call('click', { selector: 'e999' }),
      call('fill_form', { fields: { '#name': 'Ada', select: 'L' } }),
      call('type_text', { text: 'Ada' }),
      call('type_text', { selector: '#name', text: 'm\n', clear_first: false }),
    ]);
    expect(told[0]).toContain('No page is open. Call navigate.');
    expect(told[2]).toContain('no element e999');
    expect(told[3]).toMatch(/Filled #name, and stopped at select: .*2 elements/);
    expect(told[4]).toMatch(/type_text.*selector/s);
    expect(shop.site.orders).toMatchObject([{ name: 'Adam' }]);
  });

  test('a pop-up is in front until it is closed', async () => {
    const { told } = await shop.browse([
      open(shop.site.page('<a href="/form" target="_blank">Order</a>')),
      call('click', { text: 'Order' }),
      call('close_page'),
    ]);
    expect(told[1]).toContain('textbox "Name"');
    expect(told[2]).toContain('link "Order"');
  });

  test('cookies last for one step, and the model is not shown their values', async () => {
    const whoami = open(`${shop.site.url}/whoami`);
    const cookies = [call('get_cookies'), call('evaluate', { script: 'document.cookie' })];
    const { told } = await shop.browse([open(`${shop.site.url}/login`), whoami, ...cookies]);
    expect(told.slice(1)).toEqual([
      expect.stringContaining('A member'),
      expect.stringContaining('"name":"session"'),
      'session=[hidden]',
    ]);
    expect(told.join()).not.toContain('0123456789abcdef');
    expect((await shop.browse([whoami])).told[0]).toContain('A stranger');
  });
});
