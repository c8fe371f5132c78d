import { didYouMean, JarvisError } from '@jarvis/core/internal';
import type { Scope } from '../engine/scope.ts';
import type { Errand, Report } from './errand.ts';

/** Keeps a step from waiting in silence for a node that is not there. */
export class ServiceWatch {
  readonly #scope: Scope;
  readonly #errand: Errand;
  #unservedSince: number | undefined;
  #absentNode: string | undefined;

  constructor(scope: Scope, errand: Errand) {
    this.#scope = scope;
    this.#errand = errand;
  }

  get isServedHere(): boolean {
    return this.#scope.run.host.agents.targets().includes(this.#errand.target);
  }

  /** Whether a node has the agent. If none comes in time, it throws. What waits for a person may wait for a node too. */
  check(report: Report | undefined): boolean {
    const { run, clock, settings } = this.#scope;
    const { target, timeoutMs = settings.executionTimeoutMs } = this.#errand;
    const known = run.host.cluster?.targets() ?? [];
    if (this.isServedHere || known.includes(target)) {
      this.#unservedSince = undefined;
      return true;
    }
    const hint = didYouMean(
      target,
      [...run.host.agents.targets(), ...known].map((name) => run.host.agents.lastingName(name)),
    );
    const problem = `No live node has an agent with the role or capability "${target}".`;
    if (this.#unservedSince === undefined) {
      this.#scope.emit('step_unserved', { agent: target });
      run.warnOnce(`${problem} The step "${this.#scope.stepId}" waits for one.${hint}`);
    }
    this.#unservedSince ??= clock.now();
    const patienceMs = !report
      ? settings.nodeWaitMs
      : report.status === 'running'
        ? timeoutMs
        : Number.POSITIVE_INFINITY;
    if (clock.now() - this.#unservedSince < patienceMs) return false;
    const message = `${problem} None came within ${patienceMs} ms. Start a node that has it, and retry the run.${hint}`;
    throw new JarvisError('AGENT_NOT_FOUND', message, { details: { target } });
  }

  /** For a step that no other node can go on with, even one that has the agent. */
  warnOfAbsence(node: string): void {
    const { run, stepId } = this.#scope;
    if (this.#absentNode === node) return;
    this.#absentNode = node;
    if (this.#unservedSince === undefined) this.#scope.emit('step_unserved', { agent: this.#errand.target });
    run.warnOnce(
      `The step "${stepId}" was waiting on the node ${node}, which has gone. Start that node again, or cancel and retry the run.`,
    );
  }
}
