import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser } from './find-browser.ts';

test('the browser is found by the setting, then on PATH, then where it is usually installed', () => {
  const folder = mkdtempSync(join(tmpdir(), 'jarvis-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const install = (name: string) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '', { mode: 0o755 });
    return path;
  };
  const find = (browserPath?: string) =>
    findBrowser(browserPath, { PATH: join(folder, 'bin'), LOCALAPPDATA: folder }, 'win32');

  expect(find).toThrow(/Neither Chrome nor Chromium.*BROWSER_PATH/);
  expect(install('Google/Chrome/Application/chrome.exe')).toBe(find());
  expect(install('bin/chromium')).toBe(find());
  expect(install('bin/edge')).toBe(find('edge'));
  expect(() => find(folder)).toThrow('not a program');
});
