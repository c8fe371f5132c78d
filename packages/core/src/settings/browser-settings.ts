import * as z from 'zod/mini';
import { duration, flag, setting, text } from './setting.ts';

const size = {
  ...text,
  schema: z.string().check(z.regex(/^[1-9]\d{1,3} ?[x×] ?[1-9]\d{1,3}$/i)),
  expected: 'a width and a height from 10 to 9999, such as 1280x720',
};

export const browserSettings = {
  browserEnabled: setting(flag, ['BROWSER_ENABLED'], 'Whether AutoAgents have the `browser` sub-agent.', false),
  browserPath: setting(
    text,
    ['BROWSER_PATH'],
    'The program of Chrome or Chromium. By default it is looked for on `PATH` and where it is usually installed.',
  ),
  browserHeadless: setting(flag, ['BROWSER_HEADLESS'], 'Whether the browser runs without a window.', true),
  browserDefaultViewport: setting(size, ['BROWSER_DEFAULT_VIEWPORT'], 'The size of a page, in pixels.', '1280x720'),
  browserUserAgent: setting(text, ['BROWSER_USER_AGENT'], "What the browser calls itself, in place of Chrome's name."),
  browserIgnoreHttpsErrors: setting(
    flag,
    ['BROWSER_IGNORE_HTTPS_ERRORS'],
    'Whether the browser opens sites whose certificate is not valid.',
    false,
  ),
  browserNavigationTimeoutMs: setting(
    duration,
    ['BROWSER_NAVIGATION_TIMEOUT'],
    'How long a page may take to load.',
    30_000,
  ),
  browserActionTimeoutMs: setting(
    duration,
    ['BROWSER_ACTION_TIMEOUT'],
    'How long the browser waits for an element to click, fill or read.',
    10_000,
  ),
};
