import { randomUUID } from 'node:crypto';
import type { Logger, Mailbox } from '@jarvis/core';
import {
  checkOptions,
  checkValue,
  currentScope,
  decode,
  didYouMean,
  encode,
  journaled,
  rules,
  type StepScope,
  type Store,
  type Write,
  writeWithStep,
} from '@jarvis/core/internal';

interface Addressee {
  agentId: string;
  role: string;
}

interface Listing {
  role: string;
  ownerId: string;
}

const DIRECTORY = 'agents';
const FORWARDED_AT_ONCE = 1000;
const MOST_QUEUES_REMEMBERED = 1000;
const GENERATED_ID = /^(.+)-[0-9a-f]{8}$/;

/**
 * Each role has one queue. A message names a recipient or none, and an agent reads all that is not for another live
 * agent, so mail for one that is gone reaches the next of its role.
 */
export class PostOffice {
  readonly #store: Store;
  readonly #capacity: number;
  readonly #logger: Logger;
  readonly #checkedQueues = new Set<string>();

  constructor(store: Store, capacity: number, logger: Logger) {
    this.#logger = logger;
    this.#store = store;
    this.#capacity = capacity;
  }

  /** Lists this process's agents, and strikes out those of dead processes. */
  async open(agents: readonly Addressee[]): Promise<void> {
    const writes: Write[] = [];
    for (const { agentId, role, ownerId } of await this.#listings()) {
      // An id that does not tell its role stays listed, so that mail to it still finds its queue.
      const tellsRole = GENERATED_ID.exec(agentId)?.[1] === role;
      if (tellsRole && !(await this.#store.isAlive(ownerId)))
        writes.push({ op: 'delete', collection: DIRECTORY, key: agentId });
    }
    for (const { agentId, role } of agents) {
      writes.push({
        op: 'put',
        collection: DIRECTORY,
        key: agentId,
        value: encode({ role, ownerId: this.#store.ownerId }),
      });
    }
    if (writes.length > 0) await this.#store.commit(writes);
    await this.#forwardEarlyMail(agents);
  }

  mailboxOf(agent: Addressee): Mailbox {
    return {
      send: (target, message) => this.#send(target, message),
      read: (options) => this.#read(agent, options),
    };
  }

  async #send(target: string, message: unknown): Promise<void> {
    checkValue('The target of mailbox.send()', target, rules.name);
    const value = encode(message, `The message for "${target}"`);
    // Generated ids differ after a restart, so the record goes by the role.
    const input = [GENERATED_ID.exec(target)?.[1] ?? target, message];
    await journaled({ name: 'mailbox.send', input, mustSettle: true }, async (scope) => {
      const address = await this.#address(target);
      // Not awaited, so that sends keep their order. A store that fails is reported by the write.
      this.#warnIfUnread(address.queue).catch(() => {});
      await writeWithStep(this.#store, scope, { op: 'sendMail', ...address, value, capacity: this.#capacity });
      scope?.emit('mailbox_send', { target });
    });
  }

  async #read<Message>(agent: Addressee, options: { maxMessages?: number } = {}): Promise<Message[]> {
    checkOptions('The options of mailbox.read()', options, { maxMessages: rules.count });
    // A retry gets the mail that an earlier attempt took. Where none took any, it looks again.
    const failures = currentScope()?.earlierFailures ?? 0;
    for (let round = 0; ; round++) {
      const mail = await this.#take<Message>(agent, options.maxMessages ?? 10, round);
      if (mail.length > 0 || round >= failures) return mail;
    }
  }

  #take<Message>(agent: Addressee, limit: number, round: number): Promise<Message[]> {
    return journaled(
      { name: 'mailbox.read', input: round || undefined, mustSettle: true },
      async (scope?: StepScope) => {
        const receipt = scope?.idempotencyKey ?? randomUUID();
        const except = await this.#liveColleagues(agent);
        const mail = await this.#store.takeMail({ queue: agent.role, except, limit, receipt });
        if (mail.length === 0) return [];
        await writeWithStep(this.#store, scope, { op: 'ackMail', receipt });
        scope?.emit('mailbox_receive', { agent_id: agent.agentId, count: mail.length });
        return mail.map((value) => decode<Message>(value));
      },
    );
  }

  async #address(target: string): Promise<{ queue: string; recipient?: string }> {
    const listed = await this.#store.getDocument(DIRECTORY, target);
    if (listed) return { queue: decode<Listing>(listed.value).role, recipient: target };
    const formerRole = GENERATED_ID.exec(target)?.[1];
    const isRole = formerRole === undefined || (await this.#listings()).some(({ role }) => role === target);
    return { queue: isRole ? target : formerRole };
  }

  /** Mail to a chosen id that had never been listed was taken for mail to a role. */
  async #forwardEarlyMail(agents: readonly Addressee[]): Promise<void> {
    const roles = new Set((await this.#listings()).map(({ role }) => role));
    for (const { agentId, role } of agents) {
      if (roles.has(agentId) || GENERATED_ID.test(agentId)) continue;
      const address = { queue: role, recipient: agentId, capacity: Number.MAX_SAFE_INTEGER };
      for (;;) {
        const receipt = randomUUID();
        const mail = await this.#store.takeMail({ queue: agentId, except: [], limit: FORWARDED_AT_ONCE, receipt });
        if (mail.length === 0) break;
        const sends = mail.map((value): Write => ({ op: 'sendMail', ...address, value }));
        await this.#store.commit([...sends, { op: 'ackMail', receipt }]);
      }
    }
  }

  /** Its reader may start later, so such mail is kept, but the name is more likely misspelt. */
  async #warnIfUnread(queue: string): Promise<void> {
    if (this.#checkedQueues.has(queue)) return;
    if (this.#checkedQueues.size === MOST_QUEUES_REMEMBERED) this.#checkedQueues.clear();
    this.#checkedQueues.add(queue);
    const roles = (await this.#listings()).map(({ role }) => role);
    if (roles.includes(queue)) return;
    this.#logger.warn(
      `No agent has the role or id "${queue}", so its mail is kept until one has.${didYouMean(queue, roles)}`,
    );
  }

  async #liveColleagues(agent: Addressee): Promise<string[]> {
    const live: string[] = [];
    for (const { agentId, role, ownerId } of await this.#listings()) {
      if (role === agent.role && agentId !== agent.agentId && (await this.#store.isAlive(ownerId))) live.push(agentId);
    }
    return live;
  }

  async #listings(): Promise<(Addressee & Listing)[]> {
    const documents = await this.#store.listDocuments(DIRECTORY);
    return documents.map(({ key, value }) => ({ agentId: key, ...decode<Listing>(value) }));
  }
}
