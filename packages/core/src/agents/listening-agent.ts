import { toText } from '../codec/to-json.ts';
import { isRecord } from '../errors/check-arguments.ts';
import { codeOf, messageOf } from '../errors/describe.ts';
import { type IncomingMessage, provenanceOf, whileAnswering } from '../peers/message.ts';
import { Agent } from './agent.ts';

/** An agent whose `run()` loop hands peers' messages to its handlers. */
export abstract class ListeningAgent extends Agent {
  /** Whether what `onPeerRequest` returns is sent back. */
  autoRespond = true;

  /** Answers a request. Returning `null` or nothing sends no answer. By default the request is done as a task. */
  onPeerRequest(message: IncomingMessage): unknown {
    return this.#doAsTask(message);
  }

  onPeerNotify(_message: IncomingMessage): void | Promise<void> {}

  /** Called when a handler throws. The sender of a request gets `{ status: 'failure', error }`. */
  onError(error: unknown, message?: IncomingMessage): void | Promise<void> {
    this.logger.error({ err: error, sender: message?.sender }, 'A peer message could not be handled');
  }

  /** Handlers start in the order of the messages and run side by side, so two agents can ask each other. */
  override async run(): Promise<void> {
    // Without a handler for them, notifications stay queued for `peers.receive()`.
    const type = this.onPeerNotify === ListeningAgent.prototype.onPeerNotify ? 'request' : undefined;
    const handling = new Map<Promise<void>, IncomingMessage>();
    for (;;) {
      const message = await this.peers.receive({ type });
      if (!message) break;
      const handled = whileAnswering(message, () => this.#handle(message))
        .catch((error: unknown) => this.logger.error({ err: error }, 'onError threw'))
        .finally(() => handling.delete(handled));
      handling.set(handled, message);
    }
    // A handler that waits inside a run which has left this process is never woken.
    const hasLeft = (message: IncomingMessage): boolean =>
      codeOf(provenanceOf(message)?.askingScope?.signal.reason) === 'MESH_STOPPED';
    await Promise.all([...handling].map(([handled, message]) => hasLeft(message) || handled));
  }

  async #handle(message: IncomingMessage): Promise<void> {
    try {
      if (!message.isRequest) return await this.onPeerNotify(message);
      const answer = await this.onPeerRequest(message);
      if (this.autoRespond && answer != null) await this.peers.respond(message, answer);
    } catch (error) {
      if (message.isRequest)
        await this.peers.respond(message, {
          status: 'failure',
          error: messageOf(error),
          ...ifShared(codeOf(error)),
        });
      await this.onError(error, message);
    }
  }

  async #doAsTask({ data, context }: IncomingMessage): Promise<unknown> {
    const params = isRecord(data) ? data : {};
    const prompt = toText(params.task ?? params.question ?? params.query ?? data);
    const { status, output, error, errorCode } = await this.ask(prompt, { params, context });
    return error === undefined ? { status, output } : { status, output, error, ...ifShared(errorCode) };
  }
}

/** The asker shares the budget and the count of hops, so it must not try again. */
function ifShared(errorCode: string | undefined): { errorCode?: string } {
  return errorCode === 'BUDGET_EXCEEDED' || errorCode === 'PEER_HOP_LIMIT' ? { errorCode } : {};
}
