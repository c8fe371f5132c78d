import { journaled } from '@jarvis/core/internal';
import type { Move } from '../replies/move.ts';
import { type BaseSubAgent, type Completion, REMINDER } from '../sub-agents/base-sub-agent.ts';
import { checkOutput } from './check-output.ts';
import { makeCalls } from './make-calls.ts';
import { emptyOutcome, type Outcome } from './outcome.ts';
import { withPlainAnswer } from './plain-answer.ts';
import type { Session } from './session.ts';
import { filtered, refusedDone, type Setback, truncated, unfitOutput, unreadable } from './setbacks.ts';

/** Does what the model asked for, or says why not. */
export async function act(given: Move, turn: number, session: Session): Promise<Outcome> {
  const { subAgent } = session;
  const { outputSchema, settings } = subAgent.state;
  const correct = (problem: string, setback: Setback): Outcome => ({
    ...emptyOutcome(),
    observations: [{ result: { status: 'error', error: problem, text: `${problem} ${subAgent[REMINDER]}` } }],
    setbacks: [setback],
  });

  const move = await withPlainAnswer(given, turn, session);
  switch (move.kind) {
    case 'calls':
      return makeCalls(move.calls, turn, session);
    case 'done': {
      const { summary, result } = move;
      const objection = await objectionTo({ summary, result }, turn, subAgent);
      if (objection) return correct(`The task is not done: ${objection}.`, refusedDone(summary, objection));
      const { output, problem } = await checkOutput(outputSchema, result === undefined ? summary : result);
      if (problem) return correct(`${problem}.`, unfitOutput(problem, settings));
      return { ...emptyOutcome(), answer: { output, summary } };
    }
    case 'truncated':
      return correct('Your reply hit the length limit, and nothing was run. Be much briefer.', truncated(settings));
    case 'filtered':
      return correct('Your reply was stopped by a content filter, and nothing was run.', filtered());
    case 'unreadable':
      return correct('Your reply held no tool call, so nothing was run.', unreadable(move.text, settings));
  }
}

function objectionTo(completion: Completion, turn: number, subAgent: BaseSubAgent): Promise<string | undefined> {
  return journaled({ name: 'canComplete', input: [turn, completion] }, async () => {
    const verdict = await subAgent.canComplete(subAgent.state, completion);
    const [isAllowed, reason] = Array.isArray(verdict) ? verdict : [verdict === true, verdict];
    return isAllowed ? undefined : String(reason || 'more work is needed').replace(/\.$/, '');
  });
}
