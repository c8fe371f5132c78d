import { type Clock, inScope, type Settings } from '@jarvis/core/internal';
import type { Browser } from 'playwright-core';
import { unavailable } from './find-browser.ts';
import { launch } from './launch.ts';
import { Visit } from './visit.ts';

/** A mesh's one browser process. It is started on first use, and again after it has died. */
export class SharedBrowser {
  readonly #settings: Settings;
  readonly #clock: Clock;
  #process: Promise<Browser> | undefined;
  #isClosed = false;

  constructor(settings: Settings, clock: Clock) {
    this.#settings = settings;
    this.#clock = clock;
  }

  /** Outside any run, since the process and its pipes would keep the one that opened them in memory. */
  visit(): Promise<Visit> {
    return inScope(undefined, async () => Visit.open(await this.#running(), this.#settings, this.#clock));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const browser = await this.#process?.catch(() => undefined);
    await browser?.close();
  }

  #running(): Promise<Browser> {
    if (this.#isClosed) throw unavailable('The browser is closed, since its mesh has stopped.');
    const forget = (): void => {
      this.#process = undefined;
    };
    this.#process ??= launch(this.#settings).then(
      (browser) => browser.once('disconnected', forget),
      (error: unknown) => {
        forget();
        throw error;
      },
    );
    return this.#process;
  }
}
