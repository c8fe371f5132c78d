import { hostname } from 'node:os';
import { CustomAgent } from 'jarviscore';

export class Counter extends CustomAgent {
  role = 'counter';
  capabilities = ['counting'];

  async executeTask({ params }, ctx) {
    const counts = new Map();
    for (const word of params.text.toLowerCase().match(/\p{L}+/gu) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
    // What may be large goes into a blob, and only its path into Redis.
    const path = `workflows/${ctx.workflowId}/counts.json`;
    await this.blobStorage.save(path, JSON.stringify([...counts]));
    return { path, host: hostname() };
  }
}

export class Reporter extends CustomAgent {
  role = 'reporter';
  capabilities = ['reporting'];

  async executeTask(_task, ctx) {
    const { path, host } = ctx.previous('count');
    const counts = JSON.parse(await this.blobStorage.load(path));
    return `${counts.length} different words. Counted on ${host}, reported on ${hostname()}.`;
  }
}
