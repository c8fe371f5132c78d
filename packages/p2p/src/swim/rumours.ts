import type { News } from './protocol.ts';

/** What a datagram has left for news. */
const NEWS_BYTES = 1100;

interface Rumour {
  news: News;
  bytes: number;
}

/** The news that is still to be passed on: the latest of each node, the least told first. */
export class Rumours {
  /** By the number of times told, then by node. */
  readonly #rounds: Map<string, Rumour>[] = [];

  get isEmpty(): boolean {
    return this.#rounds.every((round) => round.size === 0);
  }

  add(news: News): void {
    for (const round of this.#rounds) round.delete(news.nodeId);
    this.#round(0).set(news.nodeId, { news, bytes: Buffer.byteLength(JSON.stringify(news)) + 1 });
  }

  /** What fits a datagram. With `anySize`, the first in line is taken even if it does not, and then goes alone. */
  take(retellings: number, anySize: boolean): News[] {
    const taken: [told: number, rumour: Rumour][] = [];
    let room = NEWS_BYTES;
    for (const [told, round] of this.#rounds.entries()) {
      for (const rumour of round.values()) {
        const isLarge = rumour.bytes > NEWS_BYTES;
        if (isLarge && !(anySize && taken.length === 0)) continue;
        if (!isLarge && rumour.bytes > room) break;
        room -= rumour.bytes;
        taken.push([told, rumour]);
      }
    }
    return taken.map(([told, rumour]) => {
      this.#round(told).delete(rumour.news.nodeId);
      if (told + 1 < retellings) this.#round(told + 1).set(rumour.news.nodeId, rumour);
      return rumour.news;
    });
  }

  #round(told: number): Map<string, Rumour> {
    this.#rounds[told] ??= new Map();
    return this.#rounds[told];
  }
}
