const OPERATION = /\/(chat\/completions|messages)$/;
const VERSION = /\/v\d[^/]*(\/|$)/;

/** The root of an API from what people paste: with or without its version, a last slash, or the operation's path. */
export function apiRoot(address: string, version = 'v1'): string {
  const { origin, pathname } = new URL(address);
  const path = pathname.replace(/\/+$/, '');
  if (OPERATION.test(path)) return origin + path.replace(OPERATION, '');
  return VERSION.test(path) ? origin + path : `${origin}${path}/${version}`;
}

/** As OpenAI's own clients read `OPENAI_BASE_URL`: a path is the whole root, with or without a version. */
export function openaiRoot(address: string): string {
  const { origin, pathname } = new URL(address);
  return pathname === '/' ? `${origin}/v1` : origin + pathname.replace(/\/+$/, '').replace(OPERATION, '');
}

/** Also takes the target URI that the Azure portal shows for a deployment. */
export function azureRoot(address: string): string {
  const { origin, pathname } = new URL(address);
  return `${origin}${pathname.replace(/\/openai(\/.*)?$|\/+$/, '')}/openai`;
}
