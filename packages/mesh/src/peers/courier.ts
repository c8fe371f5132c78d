import { type Clock, hasCode, payingScope, type StepScope } from '@jarvis/core/internal';
import type { Workflows } from '@jarvis/workflow/internal';
import { isRemote, type Peer, type RemotePeer } from '../agents/roster.ts';
import type { MeshCluster } from '../cluster/mesh-cluster.ts';
import type { Letter } from './letter.ts';

/** A letter on its way to an agent of another node. */
export interface Parcel extends Letter {
  type: 'notify' | 'request';
  to: string;
  role: string;
  /** For a request outside any step. */
  timeoutMs?: number;
  /** Set while it is still on the sender's node: the one that it is for. */
  boundFor?: string;
}

export const DELIVER = 'peer.deliver';

/** Takes letters to other nodes. What is part of a run goes as an errand, so that the work of answering is journaled there. */
export class Courier {
  readonly #cluster: MeshCluster;
  readonly #workflows: Workflows;
  readonly #clock: Clock;

  constructor(cluster: MeshCluster, workflows: Workflows, clock: Clock) {
    this.#cluster = cluster;
    this.#workflows = workflows;
    this.#clock = clock;
  }

  /** Whether another node has begun to answer this step's request, and so has to finish. */
  hasCarried(scope: StepScope | undefined): boolean {
    return scope !== undefined && this.#workflows.isErrand(scope);
  }

  /** Says whether it was delivered. Only a budget makes a run of it: the handler has to spend from that. */
  async notify(letter: Letter, to: RemotePeer, scope: StepScope | undefined): Promise<boolean> {
    const parcel = this.#pack(letter, 'notify', to);
    const delivered = !payingScope()
      ? this.#cluster.call(to.nodeId, DELIVER, parcel)
      : (scope?.step({ name: to.role }, (own) => this.forward({ ...parcel, boundFor: to.nodeId }, own)) ??
        this.#workflows.deliverPaid(to.role, { ...parcel, boundFor: to.nodeId }));
    return (await delivered.catch(unlessGone)) === true;
  }

  /** Gives `null` if no answer comes in time, or the node goes. Inside a step, the step keeps the time. */
  request(letter: Letter, to: Peer, timeoutMs: number, scope: StepScope | undefined): Promise<unknown> {
    const parcel = this.#pack(letter, 'request', to);
    const node = isRemote(to) ? to.nodeId : this.#cluster.nodeId;
    if (scope) return this.forward({ ...parcel, boundFor: node }, scope).catch(unlessGone);
    if (payingScope())
      return this.#workflows
        .deliverPaid(to.role, { ...parcel, boundFor: node }, timeoutMs)
        .catch(answerIn)
        .catch(unlessGone);
    return new Promise((resolve, reject) => {
      const cancel = this.#clock.after(timeoutMs, () => resolve(null));
      const answer = this.#cluster.call(node, DELIVER, { ...parcel, timeoutMs }, timeoutMs);
      answer.catch(unlessGone).then(resolve, reject).finally(cancel);
    });
  }

  forward({ boundFor, ...parcel }: Parcel, scope: StepScope): Promise<unknown> {
    return this.#workflows.sendAsErrand(scope, parcel.role, parcel, boundFor);
  }

  #pack(letter: Letter, type: Parcel['type'], { agentId, role }: Peer): Parcel {
    return { ...letter, senderNode: this.#cluster.nodeId, type, to: agentId, role };
  }
}

/** A step records a request that went wrong as a failure. This gives what the asker is to get all the same. */
export function answerIn(error: unknown): unknown {
  if (hasCode(error, 'STEP_TIMEOUT')) return null;
  if (hasCode(error, 'AGENT_FAILED')) return error.details?.answer;
  throw error;
}

function unlessGone(error: unknown): null {
  if (hasCode(error, 'NODE_UNAVAILABLE') || hasCode(error, 'AGENT_NOT_FOUND')) return null;
  throw error;
}
