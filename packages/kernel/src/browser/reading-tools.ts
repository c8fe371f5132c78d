import { currentScope, safeFileName } from '@jarvis/core/internal';
import * as z from 'zod/mini';
import { filled, locate, type PageTool, pageTool, positive, snapshotOf } from './page-tool.ts';

const snapshot = pageTool({
  name: 'snapshot',
  description: "Gives the page's accessibility tree. Each element has a ref, which any tool takes as its selector.",
  phase: 'thinking',
  input: z.object({}),
  run: (_, { page }) => snapshotOf(page),
});

const getText = pageTool({
  name: 'get_text',
  description: 'Gives the visible text of the page, or of the elements with this selector: 5000 characters by default.',
  phase: 'thinking',
  input: z.object({ selector: z.optional(filled), max_chars: z.optional(positive) }),
  async run({ selector = 'body', max_chars = 5000 }, { page }): Promise<string> {
    const elements = await locate(page, selector);
    await elements.first().waitFor({ state: 'attached' });
    const text = (await elements.allInnerTexts()).join('\n').trim();
    if (text.length <= max_chars) return text || 'It has no text.';
    return `${text.slice(0, max_chars)}\n[Cut at ${max_chars} of ${text.length} characters. Raise max_chars for more.]`;
  },
});

const getAttribute = pageTool({
  name: 'get_attribute',
  description: 'Gives an attribute of the first element with this selector.',
  phase: 'thinking',
  input: z.object({ selector: filled, attribute: filled }),
  async run({ selector, attribute }, { page }): Promise<string> {
    const found = await (await locate(page, selector)).first().getAttribute(attribute);
    return found === null ? `It has no attribute "${attribute}".` : JSON.stringify(found);
  },
});

const getLinks = pageTool({
  name: 'get_links',
  description: 'Lists the text and URL of the links on the page, or at or within this selector: 50 by default.',
  phase: 'thinking',
  input: z.object({ selector: z.optional(filled), max: z.optional(positive) }),
  async run({ selector = 'body', max = 50 }, { page }): Promise<string> {
    const found = await (await locate(page, selector)).evaluateAll((roots) =>
      roots
        .flatMap((root) => (root.matches('a[href]') ? [root] : [...root.querySelectorAll('a[href]')]))
        .map((link) => `${link.textContent.trim().replace(/\s+/g, ' ')}: ${link.href}`),
    );
    const links = [...new Set(found)];
    const rest = links.length > max ? [`[${links.length - max} more. Raise max to see them.]`] : [];
    return [...links.slice(0, max), ...rest].join('\n') || 'There are no links.';
  },
});

const waitFor = pageTool({
  name: 'wait_for',
  description: 'Waits until an element is visible, or in another state.',
  phase: 'thinking',
  input: z.object({ selector: filled, state: z.optional(z.enum(['visible', 'hidden', 'attached', 'detached'])) }),
  async run({ selector, state = 'visible' }, { page }): Promise<string> {
    const elements = await locate(page, selector).catch((error: unknown) => {
      // A ref that is gone is as hidden as can be.
      if (state === 'visible' || state === 'attached') throw error;
    });
    await elements?.first().waitFor({ state });
    return `${selector} is ${state}.`;
  },
});

const screenshot = pageTool({
  name: 'screenshot',
  description: 'Saves a picture of the page for the user, and gives its path. You are not shown it.',
  phase: 'thinking',
  input: z.object({ full_page: z.optional(z.boolean()) }),
  async run({ full_page = false }, { page, state: { ctx, agent } }): Promise<string> {
    const { idempotencyKey } = currentScope() ?? ctx;
    const path = `workflows/${safeFileName(ctx.workflowId)}/screenshots/${idempotencyKey}.png`;
    await agent.blobStorage.save(path, await page.screenshot({ fullPage: full_page }));
    return path;
  },
});

const getCookies = pageTool({
  name: 'get_cookies',
  description: 'Lists the cookies, without their values.',
  phase: 'thinking',
  input: z.object({}),
  async run(_, { visit }): Promise<string> {
    return JSON.stringify((await visit.context.cookies()).map(({ value, ...rest }) => rest));
  },
});

export const READING_TOOLS: PageTool[] = [snapshot, getText, getAttribute, getLinks, waitFor, screenshot, getCookies];
