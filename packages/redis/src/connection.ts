import type { Logger, Settings } from '@jarvis/core';
import { deferred, JarvisError, messageOf } from '@jarvis/core/internal';
import { Redis, type RedisOptions } from 'ioredis';

export interface ConnectionParts {
  settings: Settings;
  logger: Pick<Logger, 'debug' | 'info' | 'warn'>;
}

const CONNECT_TIMEOUT_MS = 5000;
const LONGEST_RETRY_PAUSE_MS = 500;

/**
 * A client that connects at `connect()` or at its first command, and from then on reconnects for ever. Unless
 * `options` say otherwise, commands wait for the connection, and those with no reply are sent again.
 */
export function createClient(
  { settings, logger }: ConnectionParts,
  purpose: string,
  options: RedisOptions = {},
): Redis {
  const client = new Redis(settings.redisUrl as string, {
    lazyConnect: true,
    connectionName: `jarvis-${purpose}`,
    connectTimeout: CONNECT_TIMEOUT_MS,
    // How long a socket that is being closed may keep the process alive.
    disconnectTimeout: 100,
    keepAlive: 10_000,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(attempt * 50, LONGEST_RETRY_PAUSE_MS),
    // After a failover the old primary is a replica, and the address leads to the new one.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
    ...options,
    protocol: 2,
    replyMapping: undefined,
  });
  // Only the message: the error itself holds the command that failed, which may be AUTH.
  client.on('error', (error) => logger.debug({ purpose }, `Redis: ${reasonOf(error, settings)}`));
  return client;
}

/** Makes the first connection. If that fails, the client is closed and the error is `STORE_UNAVAILABLE`. */
export async function connect(client: Redis, settings: Settings): Promise<void> {
  const { promise: failure, reject } = deferred<never>();
  const timer = setTimeout(reject, CONNECT_TIMEOUT_MS, new Error('it does not answer'));
  client.on('error', reject);
  try {
    await Promise.race([failure, client.connect()]);
  } catch (error) {
    client.disconnect();
    throw redisUnavailable(settings, error);
  } finally {
    clearTimeout(timer);
    client.off('error', reject);
  }
}

export function redisUnavailable(settings: Settings, cause: unknown): JarvisError {
  return new JarvisError(
    'STORE_UNAVAILABLE',
    `Redis at ${addressOf(settings)} cannot be used: ${reasonOf(cause, settings).replace(/\.$/, '')}. ` +
      'Check that it is running and has room, and that REDIS_URL has the right address and password.',
  );
}

/** The URL with no user and no password. */
export function addressOf({ redisUrl }: Settings): string {
  const { protocol, host, pathname } = new URL(redisUrl as string);
  return `${protocol}//${host}${pathname}`;
}

/** What a namespace's keys start with. It holds no colon, brace or glob character of the namespace's. */
export function keyPrefix({ namespace }: Pick<Settings, 'namespace'>): string {
  return `jarvis:${namespace.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}:`;
}

/** Channels are common to all the databases of a server, so theirs names the database too. */
export function channelPrefix(client: Redis, settings: Settings): string {
  return `${keyPrefix(settings)}${client.options.db ?? 0}:`;
}

function reasonOf(error: unknown, { redisUrl }: Settings): string {
  // A name with several addresses fails with one error for each, and no message of its own.
  const message = messageOf(error instanceof AggregateError ? error.errors[0] : error);
  const { password } = new URL(redisUrl as string);
  return password ? message.replaceAll(password, '***') : message;
}
