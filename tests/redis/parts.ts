import { resolveSettings, systemClock } from '@jarvis/core/internal';

const quiet = () => {};
const logger = { debug: quiet, info: quiet, warn: quiet, error: quiet, child: () => logger };

export function partsFor(redisUrl: string, settings = {}) {
  return { settings: resolveSettings({ redisUrl, ...settings }, {}), clock: systemClock, logger };
}
