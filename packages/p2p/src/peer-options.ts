import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import type { Settings } from '@jarvis/core';
import { describeValue, JarvisError } from '@jarvis/core/internal';
import { type Address, canonical, isLoopback, isWildcard, parseAddress } from './wire/address.ts';
import { cannotListen } from './wire/sockets.ts';

const DEFAULT_PORT = 7946;
const SHORTEST_SECRET = 16;
const MAKE_A_SECRET = 'Give every node the same one, such as the output of: openssl rand -hex 32';
const ADDRESS_FORM = 'host:port, such as 10.0.0.5:7946, node-1:7946 or [fd00::5]:7946';

export interface PeerOptions {
  /** Its host is an IP address. */
  bind: Address;
  seeds: Address[];
  secret: string | undefined;
  /** The `meshEndpoint`, given the port that was bound. */
  endpoint(port: number): Address | undefined;
}

/** Checks the settings. It opens no socket. */
export async function readPeerOptions(settings: Settings): Promise<PeerOptions> {
  const { bindHost, bindPort: port = DEFAULT_PORT, seedNodes = [], meshEndpoint } = settings;
  // The environment's values are trimmed, and one that is read from a file must match them.
  const secret = settings.meshSecret?.trim();
  if (secret !== undefined && secret.length < SHORTEST_SECRET)
    throw invalid(
      `meshSecret (JARVISCORE_MESH_SECRET) must have at least ${SHORTEST_SECRET} characters. ${MAKE_A_SECRET}`,
    );

  const seeds = [seedNodes]
    .flat()
    .flatMap((text) => text.split(/[\s,]+/))
    .flatMap((text) => (text ? readAddress(text, DEFAULT_PORT, 'Each of seedNodes (JARVISCORE_SEED_NODES)') : []));
  const endpoint = (boundPort: number): Address | undefined =>
    meshEndpoint ? readAddress(meshEndpoint, boundPort, 'meshEndpoint (JARVISCORE_MESH_ENDPOINT)') : undefined;
  endpoint(DEFAULT_PORT);

  const host = await resolveBindHost({ host: bindHost.trim().replace(/^\[(.*)\]$/, '$1'), port });
  if (secret === undefined && !isLoopback(host)) {
    throw invalid(
      `bindHost is ${bindHost}, where other machines could join and give this node work. ` +
        `That needs a meshSecret (JARVISCORE_MESH_SECRET). ${MAKE_A_SECRET}`,
    );
  }
  return { bind: { host, port }, seeds, secret, endpoint };
}

function readAddress(text: string, defaultPort: number, label: string): Address {
  const address = parseAddress(text, defaultPort);
  if (!address) throw invalid(`${label} must be ${ADDRESS_FORM}, but is ${describeValue(text)}.`);
  if (isWildcard(address.host))
    throw invalid(`${label} must be an address that can be connected to, but ${address.host} is only for listening.`);
  return address;
}

async function resolveBindHost(address: Address): Promise<string> {
  if (isIP(address.host)) return canonical(address.host);
  try {
    const found = await lookup(address.host, { all: true });
    return (found.find(({ family }) => family === 4) ?? found[0])?.address ?? address.host;
  } catch (cause) {
    throw cannotListen(address, cause);
  }
}

function invalid(message: string): JarvisError {
  return new JarvisError('INVALID_SETTING', message, { retryable: false });
}
