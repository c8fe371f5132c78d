import { expect, test } from 'vitest';
import { hostAllowance } from './host-allowance.ts';
import { isPublicAddress } from './public-address.ts';

const words = (text: string) => text.trim().split(/\s+/);

test.each(
  words(`
    0.0.0.0 0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.255.254 169.254.1.1 172.16.0.1 172.31.255.255 192.0.0.8 192.168.1.1
    198.18.0.1 203.0.113.9 224.0.0.1 255.255.255.255
    127.1 0x7f.1 0177.0.0.1 2130706433 0x7f000001 127.0.0.1. 012.0.0.1
    :: ::1 [::1] 0:0:0:0:0:0:0:1 fe80::1 fe80::1%eth0 FC00::1 fd12::1 fec0::1 ff02::1 2001:db8::1 2001::1 2002:7f00:1::
    ::ffff:127.0.0.1 ::ffff:a00:1 [::FFFF:192.168.0.1] ::ffff:0:0 ::127.0.0.1 ::ffff:0:8.8.8.8 ::ffff:808
    64:ff9b::10.0.0.1 64:ff9b:: 64:ff9b::1 64:ff9b:1::8.8.8.8
    localhost example.com 8.8.8.8/8 8.8.8.8:80 10.0.0.1@8.8.8.8 256.1.1.1`),
)('%s is not a public address', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(
  words(`
    8.8.8.8 1.1.1.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255 0x8080808
    2606:4700::1111 [2a00:1450::1] ::ffff:8.8.8.8 64:ff9b::8.8.8.8`),
)('%s is a public address', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

test.each([
  ['127.0.0.1', 'http://127.0.0.1:81/a', true],
  ['127.0.0.1', 'http://0x7f.1/', true],
  ['127.0.0.1', 'http://localhost/', false],
  ['127.0.0.1', 'http://127.0.0.1.example.com/', false],
  [' LocalHost ', 'http://localhost./', true],
  ['localhost:3000', 'http://localhost:3000/', true],
  ['localhost:3000', 'http://localhost:3001/', false],
  ['wiki:80', 'http://wiki/', true],
  ['wiki:80', 'https://wiki/', false],
  ['http://wiki:8080/', 'http://wiki:8080/a', true],
  ['::1', 'http://[::1]:5/', true],
  ['[::1]:5', 'http://[0::1]:5/', true],
  ['*.corp.example', 'http://a.b.corp.example/', true],
  ['*.corp.example', 'http://notcorp.example/', false],
])('the entry %j and %s: %s', (entry, url, allowed) => {
  expect(hostAllowance([entry])(new URL(url))).toBe(allowed);
});

test.each(['10.0.0.0/8', '*', 'a b', 'wiki:99999', 'me@wiki'])('the entry %j is refused', (entry) => {
  expect(() => hostAllowance([entry])).toThrow('is not a host');
});
