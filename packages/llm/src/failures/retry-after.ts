const NUMBER = /^\d+(\.\d+)?$/;
// Date.parse() makes a date of almost anything. All three forms of an HTTP date start with the day's name.
const HTTP_DATE = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/;
const GOOGLE_RETRY_INFO = /"retryDelay"\s*:\s*"(\d+(?:\.\d+)?)s"/;
const IN_PROSE = /(?:retry|try again) (?:after|in) (\d+(?:\.\d+)?) ?(ms|milliseconds?|s|seconds?)\b/i;

/** How long a provider asked us to wait, from its headers or else its body. `undefined` if it named no usable time. */
export function retryAfterMs(headers: Record<string, string>, body: string, nowMs: number): number | undefined {
  const inMs = (headers['retry-after-ms'] ?? headers['x-ms-retry-after-ms'] ?? '').trim();
  if (NUMBER.test(inMs)) return Number(inMs);

  const header = headers['retry-after']?.trim() ?? '';
  if (NUMBER.test(header)) return Number(header) * 1000;
  const date = HTTP_DATE.test(header) ? Date.parse(header.endsWith('GMT') ? header : `${header} GMT`) : Number.NaN;
  if (!Number.isNaN(date)) return Math.max(0, date - nowMs);

  const [, amount, unit = 's'] = GOOGLE_RETRY_INFO.exec(body) ?? IN_PROSE.exec(body) ?? [];
  return amount === undefined ? undefined : Number(amount) * (/^m/i.test(unit) ? 1 : 1000);
}
