import { JarvisError } from '../errors/jarvis-error.ts';
import type { JarvisContext } from '../journal/context.ts';
import { type IncomingMessage, incomingMessage } from '../peers/message.ts';
import { ListeningAgent } from './listening-agent.ts';
import type { Task } from './task.ts';

/** An agent that runs your code. Implement `executeTask`, `onPeerRequest`, or both: each stands in for the other. */
export class CustomAgent extends ListeningAgent {
  executeTask(task: Task, _ctx: JarvisContext): unknown {
    if (this.onPeerRequest === ListeningAgent.prototype.onPeerRequest) {
      const message = `The agent ${this.name} cannot do tasks. Give it an executeTask or an onPeerRequest method.`;
      throw new JarvisError('INVALID_AGENT', message, { retryable: false });
    }
    return this.onPeerRequest(asMessage(task));
  }
}

function asMessage({ task, params, context }: Task): IncomingMessage {
  return incomingMessage({
    type: 'request',
    sender: 'workflow',
    data: { ...params, task, params, context },
    context: { workflowId: context.workflowId, stepId: context.stepId },
    timestamp: Date.now(),
  });
}
