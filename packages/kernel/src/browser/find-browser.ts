import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { type Environment, JarvisError } from '@jarvis/core/internal';

const NAMES = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'chrome', 'chrome.exe'];
const ON_LINUX = ['/opt/google/chrome/chrome', '/usr/bin/chromium', '/usr/bin/chromium-browser', '/snap/bin/chromium'];
const ON_MAC = ['Google Chrome', 'Chromium'].map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
const ON_WINDOWS = ['Google/Chrome', 'Chromium'].map((name) => `${name}/Application/chrome.exe`);

/** The program that `browserPath` gives, as a path or a name on `PATH`, or else the first Chrome or Chromium there is. */
export function findBrowser(
  browserPath: string | undefined,
  env: Environment = process.env,
  platform: string = process.platform,
): string {
  const onPath = (names: string[]): string[] => within(env.PATH?.split(delimiter) ?? [], names);
  const places = browserPath
    ? [resolve(browserPath), ...onPath([browserPath])]
    : [...onPath(NAMES), ...usualPlaces(env, platform)];
  const found = places.find(isProgram);
  if (found) return found;
  throw unavailable(
    browserPath
      ? `BROWSER_PATH is "${browserPath}", which is not a program. Give the path of Chrome's or Chromium's executable file.`
      : 'Neither Chrome nor Chromium was found. Install one (on Debian: sudo apt-get install chromium), or give its path in BROWSER_PATH.',
  );
}

export function unavailable(message: string, cause?: unknown): JarvisError {
  return new JarvisError('BROWSER_UNAVAILABLE', message, { cause, retryable: false });
}

function usualPlaces(env: Environment, platform: string): string[] {
  if (platform === 'darwin') return within(['/', env.HOME], ON_MAC);
  if (platform === 'win32') return within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], ON_WINDOWS);
  return ON_LINUX;
}

function within(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
