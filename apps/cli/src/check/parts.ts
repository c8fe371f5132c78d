import type { Logger, Settings } from '@jarvis/core';
import { type ClusterParts, systemClock } from '@jarvis/core/internal';
import type { Findings } from './findings.ts';

/** What Redis is opened with. What it would log as a warning becomes one of the check's. */
export function partsOf(settings: Settings, findings: Findings): ClusterParts {
  const skip = (): void => {};
  const warn = (...given: unknown[]): void => {
    findings.warnings.push(...given.filter((part) => typeof part === 'string'));
  };
  const logger: Logger = { trace: skip, debug: skip, info: skip, warn, error: warn, fatal: warn, child: () => logger };
  return { settings, clock: systemClock, logger };
}
