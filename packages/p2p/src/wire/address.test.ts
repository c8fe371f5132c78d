import { expect, test } from 'vitest';
import { formatAddress, isLoopback, parseAddress, reachableHost } from './address.ts';

test.each([
  ['10.0.0.5:7950', '10.0.0.5:7950'],
  [' Node_1.Example:80 ', 'node_1.example:80'],
  ['tcp://node-1:7950', 'node-1:7950'],
  ['node-1', 'node-1:7946'],
  ['[FD00:0:0::5]:7950', '[fd00::5]:7950'],
  ['[::1]', '[::1]:7946'],
])('%j is the address %s', (text, expected) => {
  expect(formatAddress(parseAddress(text, 7946))).toBe(expected);
});

test.each([
  '',
  ':7946',
  'a:',
  'a:0',
  'a:65536',
  'a:b',
  'a b:1',
  'fd00::5:7946',
  '[a]:1',
  '7946',
  '1.2.3:4',
  'http://a:1',
])('%j is no address', (text) => expect(parseAddress(text, 7946)).toBeUndefined());

test('only loopback addresses count as loopback', () => {
  const inside = ['127.0.0.1', '127.8.9.1', '::1', '::ffff:127.0.0.1'];
  const outside = ['0.0.0.0', '::', '10.0.0.5', '128.0.0.1', 'fd00::1', '127.example.com'];
  expect([...inside, ...outside].filter(isLoopback)).toEqual(inside);
});

const v4 = (address: string, internal = false) => ({ address, family: 'IPv4', internal });
const v6 = (address: string) => ({ address, family: 'IPv6', internal: false });

test.each([
  ['10.0.0.9', { eth0: [v4('10.0.0.5')] }, '10.0.0.9'],
  ['0.0.0.0', { lo: [v4('127.0.0.1', true)], docker0: [v4('172.17.0.1')], eth0: [v4('10.0.0.5')] }, '10.0.0.5'],
  ['0.0.0.0', { eth0: [v4('169.254.1.1'), v6('fd00::5')] }, '127.0.0.1'],
  ['::', { eth0: [v6('fe80::1'), v6('fd00::5')] }, 'fd00::5'],
  ['::', { eth0: [v6('fd00::5'), v4('10.0.0.5')] }, '10.0.0.5'],
])('a node that listens on %s with %j advertises %s', (host, interfaces, expected) => {
  expect(reachableHost(host, interfaces)).toBe(expected);
});
