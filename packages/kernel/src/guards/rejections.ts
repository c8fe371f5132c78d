import { codeOf, fingerprint, JarvisError } from '@jarvis/core/internal';

/** A call that a person has turned down. It stands for the rest of the task, however the tool is called. */
export interface Rejection {
  /** Stands for the tool and its input. */
  call: string;
  message: string;
}

/** The rejection that a call's error amounts to, as a list of one or none. */
export function rejectionsIn(error: unknown, tool: string, input: unknown): Rejection[] {
  if (codeOf(error) !== 'APPROVAL_REJECTED') return [];
  return [{ call: fingerprint([tool, input]), message: (error as Pick<Error, 'message'>).message }];
}

/** Throws what the person said before, so that they are not asked again. */
export function upholdRejections(rejections: readonly Rejection[], tool: string, input: unknown): void {
  if (rejections.length === 0) return;
  const call = fingerprint([tool, input]);
  const standing = rejections.find((each) => each.call === call);
  if (standing) throw new JarvisError('APPROVAL_REJECTED', standing.message, { retryable: false });
}
