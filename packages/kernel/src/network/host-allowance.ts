import { isIPv6 } from 'node:net';
import { describeValue, JarvisError } from '@jarvis/core/internal';

const ENTRY = /^(?:https?:\/\/)?(\*\.)?(\[[^\]]+\]|[^\s/:@*?#\\]+)(?::(\d+))?\/?$/i;

/** Makes the test of whether `allowedHosts` names the host of a URL. A name and its address are two hosts. */
export function hostAllowance(allowedHosts: readonly string[]): (url: URL) => boolean {
  const tests = allowedHosts.map(testFor);
  return (url) => tests.some((test) => test(url));
}

function testFor(entry: string): (url: URL) => boolean {
  const typed = entry.trim();
  const [, wildcard, name, port] = ENTRY.exec(isIPv6(typed) ? `[${typed}]` : typed) ?? [];
  const parsed = name && URL.parse(`http://${name}:${port ?? ''}`);
  if (!parsed) {
    const message =
      `ALLOWED_HOSTS holds ${describeValue(entry)}, which is not a host. ` +
      'Write each like 127.0.0.1, localhost:3000 or *.corp.example, with no path or range.';
    throw new JarvisError('INVALID_SETTING', message, { retryable: false });
  }
  const host = hostOf(parsed);
  return (url) =>
    (wildcard ? hostOf(url).endsWith(`.${host}`) : hostOf(url) === host) &&
    (port === undefined || Number(port) === Number(url.port || (url.protocol === 'https:' ? 443 : 80)));
}

function hostOf(url: URL): string {
  return url.hostname.replace(/\.$/, '');
}
