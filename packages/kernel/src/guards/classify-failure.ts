import { isName, isRecord } from '@jarvis/core/internal';

const BY_CODE = new Map<unknown, string>([
  ['400', 'SCHEMA_VALIDATION'],
  ['401', 'AUTH_UNAUTHORIZED'],
  ['403', 'AUTH_FORBIDDEN'],
  ['404', 'NOT_FOUND'],
  ['408', 'TIMEOUT'],
  ['429', 'RATE_LIMIT'],
  ['APPROVAL_REJECTED', 'REJECTED'],
  ['SCHEMA_MISMATCH', 'SCHEMA_VALIDATION'],
  ['STEP_TIMEOUT', 'TIMEOUT'],
  ['TRANSIENT_ERROR', 'NETWORK'],
]);

// Not a part of 1404, 1,404, 404.5 or A-404.
const STATUS_IN_TEXT = /(?<![\w-]|\d[.,])(40[1348]|429|50[0234])(?![\w-]|[.,]\d)/;
const BY_WORDS: [RegExp, string][] = [
  [/\btimed? ?out\b|\bETIMEDOUT\b/i, 'TIMEOUT'],
  [/\brate.?limit|\btoo many requests\b/i, 'RATE_LIMIT'],
  [/\bunauthori[sz]ed\b/i, 'AUTH_UNAUTHORIZED'],
  [/\bforbidden\b|\bpermission denied\b/i, 'AUTH_FORBIDDEN'],
  [/\bnot found\b|\bENOENT\b/i, 'NOT_FOUND'],
  [/\b(network|connection|unavailable|fetch failed|socket hang up|ECONN\w+|EAI_AGAIN)\b/i, 'NETWORK'],
  [/\b(schema|validation)\b/i, 'SCHEMA_VALIDATION'],
];

/** The kind of a tool's failure: the one it states, else by its status or code, else by its message. */
export function classifyFailure(message: string, details: unknown): string {
  const { errorType, error_type, statusCode, status_code, code } = isRecord(details) ? details : {};
  return (
    [errorType, error_type].find(isName)?.toUpperCase() ??
    [statusCode, status_code, code, STATUS_IN_TEXT.exec(message)?.[0]].map(kindOfCode).find(Boolean) ??
    BY_WORDS.find(([words]) => words.test(`${message} ${String(code)}`))?.[1] ??
    'UNKNOWN'
  );
}

function kindOfCode(code: unknown): string | undefined {
  return /^5\d\d$/.test(String(code)) ? 'NETWORK' : BY_CODE.get(String(code));
}
