import { setTimeout as pause } from 'node:timers/promises';
import type { Hitl, HumanRequest, Resolution } from '@jarvis/core';
import { messageOf } from '@jarvis/core/internal';
import type { Mesh } from '@jarvis/mesh';
import { err, type Output, out, warn } from '../terminal/output.ts';
import { Prompt } from '../terminal/prompt.ts';
import { yellow } from '../terminal/text.ts';
import { describeEnd, describeLateness, describeRequest, howToAnswer } from './describe.ts';
import { interview } from './interview.ts';
import { osUser } from './typed.ts';

const POLL_MS = 100;
// Keys that were meant for a request which has just gone must not answer the next.
const DEAF_MS = 500;

/** Puts a run's requests to whoever is at the terminal while `work` lasts. With no terminal, says how to answer. */
export async function attending<T>(mesh: Mesh, runId: string, work: () => Promise<T>): Promise<T> {
  const ended = new AbortController();
  const attended = new Attendant(mesh.hitl, runId, ended.signal).attend().catch((error: unknown) => {
    if (mesh.started && !ended.signal.aborted) warn(`Requests are not shown here any more: ${messageOf(error)}`);
  });
  try {
    return await work();
  } finally {
    ended.abort();
    await attended;
  }
}

class Attendant {
  readonly #hitl: Hitl;
  readonly #runId: string;
  readonly #ended: AbortSignal;
  readonly #announced = new Set<string>();
  #terminal: Output | undefined = process.stdin.isTTY ? [out, err].find(({ stream }) => stream.isTTY) : undefined;

  constructor(hitl: Hitl, runId: string, ended: AbortSignal) {
    this.#hitl = hitl;
    this.#runId = runId;
    this.#ended = ended;
  }

  async attend(): Promise<void> {
    while (await this.#pause(POLL_MS)) {
      const pending = await this.#hitl.pending({ runId: this.#runId });
      if (!this.#terminal) this.#announce(pending);
      else if (pending[0]) await this.#ask(pending[0], this.#terminal);
    }
  }

  #announce(requests: readonly HumanRequest[]): void {
    for (const request of requests.filter(({ id }) => !this.#announced.has(id))) {
      this.#announced.add(request.id);
      err.print(
        yellow('Waiting for a person. Answer from another terminal:'),
        ...describeRequest(request),
        ...howToAnswer(request),
      );
    }
  }

  async #ask(request: HumanRequest, terminal: Output): Promise<void> {
    const prompt = new Prompt(terminal);
    terminal.print('', ...describeRequest(request));
    let isAsking = true;
    const elsewhere = this.#endOf(request, () => isAsking).finally(() => prompt.close());
    elsewhere.catch(() => {});
    const answer = await interview(request, prompt, terminal).finally(() => {
      isAsking = false;
      prompt.close();
    });

    if (prompt.wasLeft) this.#terminal = undefined;
    if (answer !== undefined) {
      const { status, resolution } = await this.#hitl.respond(request.id, answer, { by: osUser() });
      if (status !== 'resolved') terminal.print(describeLateness(request, resolution));
      return;
    }
    const resolution = await elsewhere;
    if (!resolution) return;
    terminal.print(describeEnd(request, resolution));
    const deaf = new Prompt(terminal);
    await this.#pause(DEAF_MS);
    deaf.close();
  }

  /** It looks once more after the run has ended, which may be because of an answer from elsewhere. */
  async #endOf({ id }: HumanRequest, isWanted: () => boolean): Promise<Resolution | undefined> {
    for (let goesOn = true; goesOn && isWanted(); ) {
      goesOn = await this.#pause(POLL_MS);
      const { resolution } = (await this.#hitl.get(id)) ?? {};
      if (resolution) return resolution;
    }
    return undefined;
  }

  /** Gives `false` if the work has ended. */
  #pause(ms: number): Promise<boolean> {
    return pause(ms, true, { signal: this.#ended }).catch(() => false);
  }
}
