import { BlockList, isIP } from 'node:net';

// From IANA's registries of special-purpose addresses.
const SPECIAL_V4 = subnets('ipv4', [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  // Azure's host agent has an address from the public range.
  '168.63.129.16/32',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
]);
const GLOBAL_V6 = subnets('ipv6', ['2000::/3']);
const SPECIAL_V6 = subnets('ipv6', ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20']);
// Mapped addresses and those of NAT64 lead to the IPv4 address in their last 32 bits.
const CARRIES_V4 = /^(?:::ffff:(?=\w+:)|64:ff9b::)(?:(\w+):)?(\w*)$/;

/** Whether an IP address, in any spelling that a URL takes, is on the public internet. A host name is not an address. */
export function isPublicAddress(spelling: string): boolean {
  const address = canonicalAddress(spelling);
  if (address === undefined) return false;
  if (isIP(address) === 4) return !SPECIAL_V4.check(address, 'ipv4');
  const carried = CARRIES_V4.exec(address);
  if (carried) return isPublicAddress(`0x${carried[1] ?? ''}${carried[2]?.padStart(4, '0')}`);
  return GLOBAL_V6.check(address, 'ipv6') && !SPECIAL_V6.check(address, 'ipv6');
}

/** `127.0.0.1` for `0x7f.1`, `::1` for `[0::0:1]`, and nothing for what is not an address. */
export function canonicalAddress(spelling: string): string | undefined {
  if (!/^[\w.:[\]]+$/.test(spelling)) return undefined;
  const bare = withoutBrackets(spelling);
  const host = URL.parse(`http://${bare.includes(':') ? `[${bare}]` : bare}`)?.hostname;
  return host && isIP(withoutBrackets(host)) ? withoutBrackets(host) : undefined;
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}

function subnets(family: 'ipv4' | 'ipv6', ranges: string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [network = '', prefix] = range.split('/');
    list.addSubnet(network, Number(prefix), family);
  }
  return list;
}
