import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { serve } from '../llm/helpers.ts';
import { tempFolder, until } from '../support/mesh.ts';
import { startProcess } from '../support/process.ts';
import { call, DONE, startSite } from './helpers.ts';

test.skipIf(!inject('hasChromium'))(
  'after a kill, neither a recorded submit nor one under way is sent again',
  async () => {
    const site = await startSite();
    onTestFinished(site.close);
    const form = call('navigate', { url: `${site.url}/form`, wait_for: 'load' });
    const fill = (name: string) => call('fill_form', { fields: { '#name': name } });
    const submit = call('click', { selector: 'button' });
    const submitUnanswered = () => {
      site.holdsOrders = true;
      return { toolCalls: [...submit.toolCalls, { name: 'click', input: { text: 'Place order' } }] };
    };
    const model = await serve([form, fill('Ada'), submit, form, fill('Bob'), submitUnanswered, form, DONE]);
    const browser = { BROWSER_ENABLED: 'true', ALLOWED_HOSTS: site.host, TMPDIR: tempFolder() };
    const env = { ...model.env, ...browser, JARVISCORE_DATA_DIR: tempFolder() };
    const start = () => startProcess(join(import.meta.dirname, 'fixtures/clerk-process.ts'), [], { env });

    const first = start();
    await until(() => site.orders.length === 2);
    first.child.kill('SIGKILL');
    await first.ended;
    site.requests = [];

    expect(JSON.parse((await start().ended).stdout)).toMatchObject({ status: 'success', metadata: { turns: 8 } });
    expect(site.orders.map(({ name }) => name)).toEqual(['Ada', 'Bob']);
    expect(site.requests.filter((request) => !request.includes('favicon'))).toEqual(['GET /form']);
    expect(model.requests).toHaveLength(8);
    const loss = /click was not run.*typed values are lost.*may have reached the site.*The last page was http.*\/form/;
    const told = model.requests[6].messages.slice(-2).map((message) => JSON.stringify(message));
    expect(told).toEqual([expect.stringMatching(loss), expect.stringMatching(loss)]);
  },
);
