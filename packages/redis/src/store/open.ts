import { JarvisError, type Store, settlesWithin, systemClock } from '@jarvis/core/internal';
import type { Redis } from 'ioredis';
import { addressOf, type ConnectionParts, connect, createClient, redisUnavailable } from '../connection.ts';
import { FORMAT_VERSION } from './protocol.ts';
import { RedisStore, storePrefix } from './redis-store.ts';

const PATIENCE_MS = 60_000;
const START_PATIENCE_MS = 5000;
// A connection that died with no word is noticed by its silence.
const SILENCE_MS = 15_000;
// The store knows what may be sent again, and when.
const NO_RESENDING = { enableOfflineQueue: false, autoResendUnfulfilledCommands: false, autoResubscribe: false };

/** `patienceMs` is how long a request waits for a Redis that is away. */
export async function openRedisStore(parts: ConnectionParts, patienceMs: number = PATIENCE_MS): Promise<Store> {
  const { settings } = parts;
  const client = createClient(parts, 'store', { ...NO_RESENDING, socketTimeout: SILENCE_MS });
  await connect(client, settings);
  let store: RedisStore | undefined;
  try {
    await promptly(checkServer(client, parts));
    store = new RedisStore(parts, client, createClient(parts, 'store-news', NO_RESENDING), patienceMs);
    await store.renewLease();
    return store;
  } catch (error) {
    await store?.close();
    client.disconnect();
    throw error instanceof JarvisError ? error : redisUnavailable(settings, error);
  }
}

async function promptly(work: Promise<void>): Promise<void> {
  if (
    !(await settlesWithin(
      systemClock,
      START_PATIENCE_MS,
      work.catch(() => {}),
    ))
  )
    throw new Error('it does not answer');
  await work;
}

/** Refuses a server that is not ours to write to, before anything in it changes. Managed servers forbid CONFIG, so it reads INFO. */
async function checkServer(client: Redis, parts: ConnectionParts): Promise<void> {
  const { settings, logger } = parts;
  const server = `Redis at ${addressOf(settings)}`;
  const info = await client.info().catch(() => '');
  const fact = (name: string): string | undefined => new RegExp(`^${name}:(.*?)\\r?$`, 'm').exec(info)?.[1];

  if (fact('cluster_enabled') === '1') {
    throw new JarvisError(
      'STORE_UNAVAILABLE',
      `${server} is a Redis Cluster, in which a commit cannot be atomic. Set REDIS_URL to a Redis with cluster mode off.`,
      { retryable: false },
    );
  }
  const format = await client.get(`${storePrefix(parts)}format`);
  if (format !== null && !(Number(format) <= FORMAT_VERSION)) {
    throw new JarvisError(
      'STORE_FORMAT',
      `${server} holds format version ${format}, and this release reads up to ${FORMAT_VERSION}. Upgrade JarvisCore.`,
    );
  }
  // A replica, a full server or a user who may not run scripts is refused here, and not waited for.
  await client.eval(
    "return redis.call('SET', KEYS[1], ARGV[1], 'NX')",
    1,
    `${storePrefix(parts)}format`,
    FORMAT_VERSION,
  );

  const policy = fact('maxmemory_policy') ?? 'noeviction';
  if (policy !== 'noeviction') {
    logger.warn(
      `${server} may evict keys when it is full (maxmemory-policy is ${policy}), which can lose or damage runs. ` +
        'Set maxmemory-policy to noeviction.',
    );
  }
  if (fact('aof_enabled') === '0') {
    logger.warn(
      `${server} keeps no append-only file, so its restart loses all since its last snapshot. Set appendonly to yes.`,
    );
  }
}
