import { BlockList, isIP, isIPv6, SocketAddress } from 'node:net';
import type { NetworkInterfaceInfo } from 'node:os';

export interface Address {
  host: string;
  port: number;
}

const HOST_AND_PORT = /^(?:tcp:\/\/)?(?:\[([^\]]+)\]|([\w-]+(?:\.[\w-]+)*\.?))(?::(\d{1,5}))?\/?$/i;
// Containers' bridges have addresses that other machines cannot reach.
const BRIDGE = /^(docker|br-|veth|virbr|vmnet|cni|flannel|bridge)/;

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

/** Reads `host:port` or `[IPv6]:port`. The port may be left out if there is a default. */
export function parseAddress(text: string, defaultPort?: number): Address | undefined {
  const [, bracketed, name, digits] = HOST_AND_PORT.exec(text.trim()) ?? [];
  const host = bracketed && isIPv6(bracketed) ? canonical(bracketed) : name?.toLowerCase();
  const port = digits ? Number(digits) : defaultPort;
  if (!host || !port || port > 65_535 || (/^[\d.]+$/.test(host) && !isIP(host))) return undefined;
  return { host, port };
}

export function formatAddress({ host, port }: Address): string {
  return isIPv6(host) ? `[${host}]:${port}` : `${host}:${port}`;
}

/** One spelling for each IP address. */
export function canonical(ip: string): string {
  return isIPv6(ip) && !ip.includes('%') ? new SocketAddress({ address: ip, family: 'ipv6' }).address : ip;
}

export function isLoopback(ip: string): boolean {
  return isIP(ip) !== 0 && loopback.check(ip, isIPv6(ip) ? 'ipv6' : 'ipv4');
}

export function isWildcard(ip: string): boolean {
  return ip === '0.0.0.0' || ip === '::';
}

/** The address at which others are most likely to reach a node that listens on `ip`. */
export function reachableHost(ip: string, interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string {
  if (!isWildcard(ip)) return ip;
  const candidates = Object.entries(interfaces).flatMap(([name, infos = []]) =>
    infos
      .filter(({ internal, address }) => !internal && !/^(169\.254\.|fe80:)/i.test(address))
      .filter(({ family }) => family === 'IPv4' || ip === '::')
      .map(({ address, family }) => ({ address, rank: (BRIDGE.test(name) ? 2 : 0) + (family === 'IPv4' ? 0 : 1) })),
  );
  return candidates.sort((a, b) => a.rank - b.rank)[0]?.address ?? (ip === '::' ? '::1' : '127.0.0.1');
}
