import { expect, test } from 'vitest';
import { classifyFailure } from './classify-failure.ts';

test.each([
  ['HTTP 404', { error_type: 'timeout', status_code: 401 }, 'TIMEOUT'],
  ['HTTP 404', { status_code: 401 }, 'AUTH_UNAUTHORIZED'],
  ['No', { code: 507 }, 'NETWORK'],
  ['No', { code: 'ECONNRESET' }, 'NETWORK'],
  ['It answered 404.', undefined, 'NOT_FOUND'],
  ['Too Many Requests', undefined, 'RATE_LIMIT'],
  ['Validation failed', undefined, 'SCHEMA_VALIDATION'],
  ['1404 rows, 1,404 cells, 404.5 cm, order A-404 and 4040', undefined, 'UNKNOWN'],
])('%j with %j is %s', (message, details, kind) => {
  expect(classifyFailure(message, details)).toBe(kind);
});
