import { setTimeout as delay } from 'node:timers/promises';
import { type Clock, JarvisError, messageOf, type Settings, truncate } from '@jarvis/core/internal';
import type { Browser, BrowserContext, Page, Request } from 'playwright-core';
import { addressGuard } from '../network/address-guard.ts';
import { type GuardedProxy, startGuardedProxy } from '../network/guarded-proxy.ts';

const MOST_NOTES = 8;
const LONGEST_NOTE = 400;
const MOST_PAGES = 10;
const QUIET_MS = 150;
const MOST_QUIET_CHECKS = 20;

/** One step's use of the browser: a context with its own cookies, its pages, and the proxy that guards it. */
export class Visit {
  readonly context: BrowserContext;
  readonly #proxy: GuardedProxy;
  readonly #notes: Set<string>;
  readonly #clock: Clock;
  readonly #longestCallMs: number;
  readonly #requests = new Set<Request>();
  #isOpen = true;

  static async open(browser: Browser, settings: Settings, clock: Clock): Promise<Visit> {
    const notes = new Set<string>();
    const proxy = await startGuardedProxy(addressGuard(settings.allowedHosts), (host, error) => {
      const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
      note(notes, error instanceof JarvisError ? reason : `The connection to ${host} failed: ${reason}.`);
    });
    const [width, height] = settings.browserDefaultViewport.split(/\D+/).map(Number) as [number, number];
    try {
      const context = await browser.newContext({
        // Chromium would otherwise reach loopback and link-local addresses directly.
        proxy: { server: proxy.url, bypass: '<-loopback>' },
        viewport: { width, height },
        userAgent: settings.browserUserAgent,
        ignoreHTTPSErrors: settings.browserIgnoreHttpsErrors,
        acceptDownloads: false,
      });
      return new Visit(context, proxy, notes, settings, clock);
    } catch (error) {
      proxy.close();
      throw error;
    }
  }

  private constructor(
    context: BrowserContext,
    proxy: GuardedProxy,
    notes: Set<string>,
    settings: Settings,
    clock: Clock,
  ) {
    this.context = context;
    this.#proxy = proxy;
    this.#notes = notes;
    this.#clock = clock;
    this.#longestCallMs = 2 * (settings.browserNavigationTimeoutMs + settings.browserActionTimeoutMs);
    context.setDefaultTimeout(settings.browserActionTimeoutMs);
    context.setDefaultNavigationTimeout(settings.browserNavigationTimeoutMs);
    context.on('close', () => this.close());
    context.on('page', (page) => this.#watch(page));
    context.on('request', (request) => this.#requests.add(request));
    context.on('requestfinished', (request) => this.#requests.delete(request));
    context.on('requestfailed', (request) => this.#requests.delete(request));
    context.on('dialog', (dialog) => {
      const isAccepted = dialog.type() !== 'prompt';
      note(notes, `A dialog was ${isAccepted ? 'accepted' : 'dismissed'}: ${JSON.stringify(dialog.message())}`);
      (isAccepted ? dialog.accept() : dialog.dismiss()).catch(() => {});
    });
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** The newest, so a pop-up is in front until it closes. */
  get page(): Page | undefined {
    return this.context.pages().at(-1);
  }

  /** What happened on the side since this was last called: dialogs, downloads, and connections that were not made. */
  takeNotes(): string[] {
    const notes = [...this.#notes];
    this.#notes.clear();
    return notes;
  }

  /** Waits a little for what an action set off. A page that never falls quiet is read as it is. */
  async settle(): Promise<void> {
    for (let checks = 0; checks < MOST_QUIET_CHECKS; checks++) {
      const wasQuiet = this.#requests.size === 0;
      await delay(QUIET_MS);
      if (wasQuiet && this.#requests.size === 0) break;
    }
    if ([...this.#requests].some((request) => request.isNavigationRequest() || request.method() !== 'GET')) {
      note(this.#notes, 'The site is slow to answer. Do not send the same again: wait_for the outcome.');
    }
    this.#requests.clear();
    await this.page?.waitForLoadState('domcontentloaded').catch(() => {});
  }

  /** Ends the visit if `work` hangs. Playwright puts no limit on a script, or on a page that is stuck in one. */
  async withinLimit<T>(work: () => Promise<T>): Promise<T> {
    const stopTimer = this.#clock.after(this.#longestCallMs, () => this.close());
    try {
      return await work();
    } finally {
      stopTimer();
    }
  }

  async close(): Promise<void> {
    this.#isOpen = false;
    this.#proxy.close();
    // It fails only if the browser is gone, and the context with it.
    await this.context.close().catch(() => {});
  }

  #watch(page: Page): void {
    page.on('crash', () => this.close());
    page.on('download', () => note(this.#notes, 'A download was refused: the browser saves no files.'));
    if (this.context.pages().length > MOST_PAGES) page.close().catch(() => {});
  }
}

function note(notes: Set<string>, text: string): void {
  if (notes.size < MOST_NOTES) notes.add(truncate(text, LONGEST_NOTE));
}
