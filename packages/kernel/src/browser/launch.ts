import { codeOf, messageOf, type Settings, truncate } from '@jarvis/core/internal';
import type { Browser, BrowserType } from 'playwright-core';
import { findBrowser, unavailable } from './find-browser.ts';

const FLAGS = [
  // Chromium looks up no name itself, and what is not sent through a step's proxy goes nowhere. That silences its own
  // calls to Google too, which --disable-background-networking does not.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--proxy-server=socks5://nowhere.invalid',
  '--proxy-bypass-list=<-loopback>',
  // UDP would go round the proxy. Chrome and its headless shell spell the policy differently.
  '--disable-quic',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  // Or it describes every form to Google, through the step's proxy.
  '--autofill-server-url=data:,',
];

// What it needs to find its files, its fonts and the screen.
const HARMLESS_VARIABLE =
  /^(PATH|HOME|USER|TMPDIR|TE?MP|TZ|LANG(UAGE)?|LC_\w+|XDG_\w+|(WAYLAND_)?DISPLAY|XAUTHORITY|FONTCONFIG_\w+|LD_LIBRARY_PATH|CHROME_DEVEL_SANDBOX|SYSTEM(ROOT|DRIVE)|WINDIR|USERPROFILE|(LOCAL)?APPDATA|PROGRAM(DATA|FILES.*))$/i;

/** Throws `BROWSER_UNAVAILABLE` if the package or the program is missing. */
export async function findParts(settings: Settings): Promise<{ chromium: BrowserType; executablePath: string }> {
  const executablePath = findBrowser(settings.browserPath);
  try {
    return { chromium: (await import('playwright-core')).chromium, executablePath };
  } catch (error) {
    const problem =
      codeOf(error) === 'ERR_MODULE_NOT_FOUND' ? 'is not installed' : `does not load (${messageOf(error)})`;
    throw unavailable(
      `The browser needs the package playwright-core, which ${problem}. Run: npm install playwright-core`,
      error,
    );
  }
}

export async function launch(settings: Settings): Promise<Browser> {
  const { chromium, executablePath } = await findParts(settings);
  try {
    return await chromium.launch({
      executablePath,
      args: FLAGS,
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => HARMLESS_VARIABLE.test(name))),
      headless: settings.browserHeadless,
      // Chromium does not start as root with it.
      chromiumSandbox: process.getuid?.() !== 0,
      // The application decides what a signal means.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    const remedy = settings.browserHeadless
      ? 'Check that this user can run it, with its sandbox, or name another in BROWSER_PATH.'
      : 'With BROWSER_HEADLESS=false it needs a display.';
    // The command line is long, and says nothing of the cause.
    const said = truncate(messageOf(error).replace(/^.*<launching>.*\n/gm, ''), 1000);
    throw unavailable(`${executablePath} did not start. ${remedy}\n${said}`, error);
  }
}
