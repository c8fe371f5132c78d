import { messageOf } from '@jarvis/core/internal';

/** What is wrong, each with its remedy. Only a fault fails the check. */
export class Findings {
  readonly faults: string[] = [];
  readonly warnings: string[] = [];

  /** Gives `undefined`, and notes a fault, if `work` throws. */
  async attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.faults.push(messageOf(error));
      return undefined;
    }
  }
}
