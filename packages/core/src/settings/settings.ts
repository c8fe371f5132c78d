import { describeValue } from '../errors/describe.ts';
import { closestName } from '../errors/did-you-mean.ts';
import { JarvisError } from '../errors/jarvis-error.ts';
import { browserSettings } from './browser-settings.ts';
import { clusterSettings } from './cluster-settings.ts';
import { readEnvironment } from './environment.ts';
import { goalSettings } from './goal-settings.ts';
import { kernelSettings } from './kernel-settings.ts';
import { memorySettings } from './memory-settings.ts';
import { meshSettings } from './mesh-settings.ts';
import { modelSettings } from './model-settings.ts';
import { sandboxSettings } from './sandbox-settings.ts';
import { searchSettings } from './search-settings.ts';
import type { Setting } from './setting.ts';

/** The source of every setting's default, validation and line on the reference page. */
export const settingGroups = {
  Mesh: meshSettings,
  'Many machines': clusterSettings,
  Models: modelSettings,
  AutoAgent: kernelSettings,
  Goals: goalSettings,
  Memory: memorySettings,
  Sandbox: sandboxSettings,
  Search: searchSettings,
  Browser: browserSettings,
};

const schema = {
  ...meshSettings,
  ...clusterSettings,
  ...modelSettings,
  ...kernelSettings,
  ...goalSettings,
  ...memorySettings,
  ...sandboxSettings,
  ...searchSettings,
  ...browserSettings,
};

export type Settings = { readonly [Name in keyof typeof schema]: (typeof schema)[Name]['fallback'] };
export type Environment = Readonly<Record<string, string | undefined>>;

/** Each setting from `given`, else from the environment, else its default. Reports all faults at once. */
export function resolveSettings(given: Partial<Settings> = {}, env: Environment = readEnvironment()): Settings {
  const faults = Object.keys(given).flatMap((name) => (Object.hasOwn(schema, name) ? [] : unknownSetting(name)));
  const settings: Record<string, unknown> = {};

  for (const [name, setting] of Object.entries<Setting<unknown>>(schema)) {
    const fromCode: unknown = given[name as keyof Settings];
    const variable = fromCode === undefined ? setting.env.find((key) => env[key]?.trim()) : undefined;
    const typed = variable && env[variable]?.trim();
    const value = typed ? setting.fromText(typed) : fromCode;
    if (value !== undefined && !setting.schema.safeParse(value).success) {
      faults.push(badValue(variable ?? `The setting "${name}"`, typed ?? value, setting, Boolean(typed)));
    }
    settings[name] = value ?? setting.fallback;
  }

  if (faults.length > 0) throw new JarvisError('INVALID_SETTING', faults.join('\n'), { retryable: false });
  return settings as Settings;
}

function unknownSetting(name: string): string {
  const closest = closestName(name, Object.keys(schema));
  return `There is no setting "${name}". ${closest ? `Did you mean "${closest}"?` : 'See docs/settings.md for the list.'}`;
}

function badValue(label: string, value: unknown, setting: Setting<unknown>, fromEnvironment: boolean): string {
  const unit = setting.inSeconds ? `, in ${fromEnvironment ? 'seconds' : 'milliseconds'}` : '';
  const found = setting.secret ? '' : `, but is ${describeValue(value)}`;
  const closest = setting.choices && closestName(String(value), setting.choices);
  return `${label} must be ${setting.expected}${unit}${found}.${closest ? ` Did you mean "${closest}"?` : ''}`;
}
