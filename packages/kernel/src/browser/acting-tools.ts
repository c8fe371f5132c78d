import { toText } from '@jarvis/core/internal';
import type { Locator } from 'playwright-core';
import * as z from 'zod/mini';
import { webUrl } from '../network/address-guard.ts';
import { filled, locate, type PageTool, pageTool, positive, snapshotOf } from './page-tool.ts';
import { cookieValuesOf, hide } from './secrets.ts';
import type { Visit } from './visit.ts';

const LONGEST_IDLE_WAIT_MS = 5000;
const UNCHECKED = /^(false|no|off|0|unchecked|)$/i;

const value = z.union([z.string(), z.number(), z.boolean()]);

const navigate = pageTool({
  name: 'navigate',
  description: 'Opens an http or https URL, and gives a snapshot of the page.',
  phase: 'action',
  input: z.object({ url: filled, wait_for: z.optional(z.enum(['networkidle', 'load', 'domcontentloaded'])) }),
  opensPage: true,
  async run({ url, wait_for = 'networkidle' }, { page, visit }): Promise<string> {
    const response = await page
      .goto(webUrl(url).href, { waitUntil: wait_for === 'load' ? 'load' : 'domcontentloaded' })
      .catch(async (error: unknown) => {
        // Chromium goes on to its error page, which would interrupt the next navigation.
        await visit.settle();
        throw error;
      });
    // Many pages never fall idle.
    if (wait_for === 'networkidle')
      await page.waitForLoadState(wait_for, { timeout: LONGEST_IDLE_WAIT_MS }).catch(() => {});
    const warning = response && !response.ok() ? `The server answered with status ${response.status()}.\n` : '';
    return warning + (await snapshotOf(visit.page));
  },
});

const click = pageTool({
  name: 'click',
  description: 'Clicks the element with this selector, or else with this visible text, and gives a new snapshot.',
  phase: 'action',
  input: z.object({ selector: z.optional(filled), text: z.optional(filled) }),
  async run({ selector, text }, { page, visit }): Promise<string> {
    let target: Locator;
    if (selector) target = await locate(page, selector);
    else if (text) {
      const exactly = { name: text, exact: true };
      // A heading often has the words of the button below it.
      const control = page.getByRole('button', exactly).or(page.getByRole('link', exactly));
      target = (await control.count()) > 0 ? control : page.getByText(text).filter({ visible: true });
    } else throw new Error('Give a selector or a text.');
    // A slow answer must not make the click look as if it had failed, or the model would click again.
    await target.click({ noWaitAfter: true });
    return `Clicked.\n${await aftermath(visit)}`;
  },
});

const typeText = pageTool({
  name: 'type_text',
  description:
    'Types into a field, key by key. It is emptied first unless clear_first is false. A final \\n presses Enter.',
  phase: 'action',
  input: z.object({ selector: filled, text: value, clear_first: z.optional(z.boolean()) }),
  async run({ selector, text, clear_first = true }, { page, visit }): Promise<string> {
    const field = await locate(page, selector);
    const typed = String(text).replace(/\r?\n$/, '');
    if (clear_first) await field.clear();
    else await field.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
    // A line break within the text is no Enter, which would send the form half filled.
    if (/[\r\n]/.test(typed) || typed.length > 200) await page.keyboard.insertText(typed);
    else await page.keyboard.type(typed);
    if (typed === String(text)) return `Typed into ${selector}.`;
    await page.keyboard.press('Enter');
    return `Typed into ${selector}, and pressed Enter.\n${await aftermath(visit)}`;
  },
});

const fillForm = pageTool({
  name: 'fill_form',
  description: 'Sets text fields, lists, checkboxes and radio buttons (true or false). It does not submit the form.',
  phase: 'action',
  input: z.object({ fields: z.union([z.array(z.object({ selector: filled, value })), z.record(z.string(), value)]) }),
  async run({ fields }, { page }): Promise<string> {
    const pairs = Array.isArray(fields)
      ? fields
      : Object.entries(fields).map(([selector, value]) => ({ selector, value }));
    const done: string[] = [];
    for (const { selector, value } of pairs) {
      try {
        await setField(await locate(page, selector), String(value));
      } catch (error) {
        if (error instanceof Error)
          error.message = `Filled ${done.join(', ') || 'nothing'}, and stopped at ${selector}: ${error.message}`;
        throw error;
      }
      done.push(selector);
    }
    return `Filled ${done.join(', ') || 'nothing'}.`;
  },
});

const selectOption = pageTool({
  name: 'select_option',
  description: 'Chooses an option of a <select>, by its value or its label.',
  phase: 'action',
  input: z.object({ selector: filled, value }),
  async run({ selector, value }, { page, visit }): Promise<string> {
    const chosen = await (await locate(page, selector)).selectOption(String(value));
    await visit.settle();
    return `Selected ${JSON.stringify(chosen[0])} in ${selector}.`;
  },
});

const scroll = pageTool({
  name: 'scroll',
  description: 'Scrolls the page, by 500 pixels unless told otherwise. Some pages then load more.',
  phase: 'action',
  input: z.object({ direction: z.optional(z.enum(['down', 'up', 'left', 'right'])), pixels: z.optional(positive) }),
  async run({ direction = 'down', pixels = 500 }, { page, visit }): Promise<string> {
    const offsets = { down: [0, pixels], up: [0, -pixels], left: [-pixels, 0], right: [pixels, 0] };
    const [left, top] = offsets[direction];
    await page.evaluate(`scrollBy({ left: ${left}, top: ${top}, behavior: 'instant' })`);
    await visit.settle();
    return `Scrolled to ${await page.evaluate("'x ' + scrollX + ', y ' + scrollY")}.`;
  },
});

const evaluate = pageTool({
  name: 'evaluate',
  description: 'Runs a JavaScript expression or function in the page, and gives its value.',
  phase: 'action',
  input: z.object({ script: filled }),
  async run({ script }, { page, visit }): Promise<string> {
    const handle = await page.evaluateHandle(script);
    const result = await handle.evaluate((made) => (typeof made === 'function' ? made() : made));
    return result === undefined
      ? 'It ran, and gave no value.'
      : hide(toText(result), await cookieValuesOf(visit.context));
  },
});

const closePage = pageTool({
  name: 'close_page',
  description: 'Closes the page in front. After a pop-up, that leads back to the page that opened it.',
  phase: 'action',
  input: z.object({}),
  async run(_, { page, visit }): Promise<string> {
    await page.close();
    return `Closed.\n${await snapshotOf(visit.page)}`;
  },
});

export const ACTING_TOOLS: PageTool[] = [
  navigate,
  click,
  typeText,
  fillForm,
  selectOption,
  scroll,
  evaluate,
  closePage,
];

async function setField(field: Locator, value: string): Promise<void> {
  const kind = await field.evaluate((element) => String(Reflect.get(element, 'type')));
  if (kind.startsWith('select')) await field.selectOption(value);
  else if (kind === 'checkbox' || kind === 'radio') await field.setChecked(!UNCHECKED.test(value));
  else await field.fill(value);
}

/** Never fails: the action has been made, and the model must not think otherwise. */
async function aftermath(visit: Visit): Promise<string> {
  await visit.settle();
  return snapshotOf(visit.page).catch(() => 'The page cannot be read yet. Take a snapshot.');
}
