import { expect, test } from 'vitest';
import { resolveSettings, settingGroups } from './settings.ts';

test('code comes before the environment, and that before the default', () => {
  const env = {
    JARVISCORE_NAMESPACE: 'env',
    JARVISCORE_DATA_DIR: ' env ',
    JARVISCORE_MODE: '  ',
    JARVISCORE_RESUME: 'bad',
  };
  const settings = resolveSettings({ namespace: 'code', dataDir: undefined, resume: false }, env);
  expect(settings).toMatchObject({ namespace: 'code', dataDir: 'env', mode: 'autonomous', resume: false });
});

test.each([
  [{ EXECUTION_TIMEOUT: '1.5' }, { executionTimeoutMs: 1500 }],
  [{ TELEMETRY_ENABLED: 'False' }, { telemetryEnabled: false }],
  [{ JARVISCORE_RESUME: '0' }, { resume: false }],
  [{ LOG_LEVEL: 'WARNING' }, { logLevel: 'warn' }],
  [{ LOG_LEVEL: 'CRITICAL' }, { logLevel: 'fatal' }],
  [{ JARVISCORE_STORE_DURABILITY: 'FULL' }, { storeDurability: 'full' }],
])('%o is read as people write it', (env, expected) => {
  expect(resolveSettings({}, env)).toMatchObject(expected);
});

test('every fault is reported at once, with its remedy', () => {
  const message = [
    'There is no setting "data_dir". Did you mean "dataDir"?',
    `The setting "mode" must be one of autonomous, p2p, distributed, but is 'distibuted'. Did you mean "distributed"?`,
    'The setting "maxConcurrentSteps" must be a whole number from 1, but is 0.',
    "EXECUTION_TIMEOUT must be a number above 0, in seconds, but is '5m'.",
  ].join('\n');
  const resolve = () =>
    resolveSettings({ data_dir: 'x', mode: 'distibuted', maxConcurrentSteps: 0 }, { EXECUTION_TIMEOUT: '5m' });
  expect(resolve).toThrow(expect.objectContaining({ code: 'INVALID_SETTING', message }));
});

test('a secret is never shown', () => {
  expect(() => resolveSettings({ openaiApiKey: ['sk-dummy'] }, {})).toThrow(
    /^The setting "openaiApiKey" must be a non-empty string\.$/,
  );
});

test('every default is valid, and no name or variable serves two settings', () => {
  const entries = Object.values(settingGroups).flatMap(Object.entries);
  const names = entries.flatMap(([name, { env }]) => [name, ...env]);
  expect(names).toEqual([...new Set(names)]);
  const defaults = resolveSettings({}, {});
  expect(resolveSettings(defaults, {})).toEqual(defaults);
});
