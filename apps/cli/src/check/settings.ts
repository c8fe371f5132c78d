import { isDeepStrictEqual } from 'node:util';
import type { Settings } from '@jarvis/core';
import {
  type Environment,
  JarvisError,
  messageOf,
  readEnvironment,
  resolveSettings,
  type Setting,
  settingGroups,
} from '@jarvis/core/internal';

export interface ChangedSetting {
  name: string;
  variable: string;
  /** As it was typed, less anything secret. */
  value: string;
  source: 'environment' | '.env';
}

const HIDDEN = '[hidden]';

export function readSettings(): { settings: Settings; changed: ChangedSetting[] } {
  const env = readEnvironment();
  const settings = resolveQuietly(env);
  const all = Object.values(settingGroups).flatMap((group) => Object.entries<Setting<unknown>>(group));
  const changed = all.flatMap(([name, setting]): ChangedSetting[] => {
    const variable = setting.env.find((key) => env[key]?.trim());
    if (!variable || isDeepStrictEqual(settings[name as keyof Settings], setting.fallback)) return [];
    const value = setting.secret ? HIDDEN : withoutLogin(String(env[variable]).trim());
    return [{ name, variable, value, source: variable in process.env ? 'environment' : '.env' }];
  });
  return { settings, changed };
}

/** A mistyped address may hold a login too, and cannot be taken apart to find it. */
function resolveQuietly(env: Environment): Settings {
  try {
    return resolveSettings({}, env);
  } catch (error) {
    throw new JarvisError('INVALID_SETTING', messageOf(error).replace(/(must be a URL .*?), but is .*/g, '$1.'));
  }
}

function withoutLogin(value: string): string {
  if (!/^https?:/i.test(value) || !URL.canParse(value)) return value;
  const { protocol, username, password, host, pathname, search, hash } = new URL(value);
  if (!(username || password || search || hash)) return value;
  return `${protocol}//${username || password ? `${HIDDEN}@` : ''}${host}${pathname}${search && `?${HIDDEN}`}`;
}
