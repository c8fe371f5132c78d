import { storeContract } from '@jarvis/testing/contracts';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { hasRedis, launchRedis } from '../support/redis.ts';
import { openStore } from './support.ts';

describe.skipIf(!hasRedis)('the store on Redis', () => {
  let redis: Awaited<ReturnType<typeof launchRedis>>;
  beforeAll(async () => {
    redis = await launchRedis();
  });
  afterAll(() => redis.end());

  const prepare = async () => {
    await redis.client().flushall();
    return (namespace) => openStore(redis.url, { namespace });
  };
  for (const { name, run } of storeContract({ prepare, isShared: true })) test(name, run);
});
