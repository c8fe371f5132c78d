import { expect, test } from 'vitest';
import { readReply } from './reply.ts';

const success = (output) => ({ status: 'success', output });

test.each([
  [undefined, { status: 'success' }],
  [null, success(null)],
  [[1], success([1])],
  [{ status: 'shipped', id: 7 }, success({ status: 'shipped', id: 7 })],
  [{ status: 404 }, success({ status: 404 })],
  [{ status: 'success', output: 0, payload: 1 }, success(0)],
  [{ status: 'success', payload: false }, success(false)],
  [{ status: 'success', result: 'r', agent: 'a' }, success('r')],
  [{ status: 'success', result: 'r', count: 2 }, success({ result: 'r', count: 2 })],
  [
    { status: 'hitl', summary: 's', metadata: { a: 1 } },
    { status: 'yield', summary: 's', metadata: { a: 1 } },
  ],
  [
    { status: 'failed', error: Object.assign(new Error('m'), { code: 'C' }) },
    { status: 'failure', error: 'm', errorCode: 'C' },
  ],
  [
    { status: 'error', message: 'm' },
    { status: 'failure', error: 'm', output: { message: 'm' } },
  ],
])('%o is read as %o', (returned, reply) => {
  expect(readReply(returned)).toStrictEqual(reply);
});
