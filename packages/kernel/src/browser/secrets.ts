import type { BrowserContext, Page } from 'playwright-core';

// Shorter ones would be blanked out of ordinary text.
const SHORTEST_PASSWORD = 4;
const SHORTEST_COOKIE = 12;

/** What is in the password fields of a page and its frames. */
export async function passwordsOn(page: Page | undefined): Promise<string[]> {
  const found = await Promise.all(
    (page?.frames() ?? [])
      // A frame that has not begun to load would be waited for.
      .filter((frame) => frame.url() !== '')
      .map((frame) =>
        frame
          .locator('input[type=password]')
          .evaluateAll((fields) => fields.map((field) => String(Reflect.get(field, 'value'))))
          .catch(() => []),
      ),
  );
  return found.flat().filter((value) => value.trim().length >= SHORTEST_PASSWORD);
}

export async function cookieValuesOf(context: BrowserContext): Promise<string[]> {
  return (await context.cookies()).map(({ value }) => value).filter((value) => value.length >= SHORTEST_COOKIE);
}

/** Also in the spellings that a snapshot, JSON and a URL give them. */
export function hide(text: string, secrets: Iterable<string>): string {
  return [...secrets]
    .flatMap((secret) => [secret, secret.trim().replace(/\s+/g, ' ')])
    .flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      String(new URLSearchParams({ '': secret })).slice(1),
    ])
    .flatMap((secret) => [secret, secret.replaceAll("'", "''")])
    .sort((a, b) => b.length - a.length)
    .reduce((result, secret) => result.replaceAll(secret, '[hidden]'), text);
}
