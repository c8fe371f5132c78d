import { isProven, type RegisteredFunction, sha256 } from '@jarvis/atoms/internal';
import type { AgentReply } from '@jarvis/core';
import {
  checkValue,
  conform,
  currentScope,
  decode,
  hasCode,
  journaled,
  messageOf,
  rules,
  truncate,
  updateDocument,
} from '@jarvis/core/internal';
import { type FunctionVersion, programRunOf } from '../coder/program-tools.ts';
import { ownContext } from '../context/task-message.ts';
import type { Rejection } from '../guards/rejections.ts';
import { callsAlreadyMade, type OutsideCall } from '../program/calls.ts';
import { type Inputs, inputsOf } from '../program/inputs.ts';
import { filesReport, type ProgramRun, runProgram } from '../program/run-program.ts';
import type { Workshop } from '../program/workshop.ts';
import type { Recall } from '../recall/recall.ts';
import type { Assignment } from '../sub-agents/state.ts';
import type { Action } from '../tools/kernel-tool.ts';
import { choiceOf } from './choice.ts';
import { functionNameOf } from './identity.ts';
import { recalledIn } from './recalled-literals.ts';
import { heldThisTime, type Proof, type Verdict, verdictOn, withChoice, withoutInputs } from './reuse-rule.ts';
import { doubtAbout } from './self-contained.ts';

/** What the registry has for a task. With a `basis` it is run at once; otherwise the model is offered it. */
type Found = Pick<RegisteredFunction, 'version' | 'code' | 'stage'> & Verdict & { proof: Proof };
type Outcome = { output: unknown } | { problem: string };

/** By function name: which of its versions the model chose for which inputs. */
const PROOFS = 'function-proofs';
/** By function name: the hashes of code that was not kept, each with the run of the task that first wrote it. */
const DOUBTED = 'function-doubts';
const MOST_DOUBTED = 20;
const LONGEST_CODE_SHOWN = 8000;

/** Takes back the successes of functions whose result was then judged wrong, so that none runs again unasked. */
export async function disprove(
  { registry, documents }: Workshop,
  functions: readonly FunctionVersion[],
): Promise<void> {
  for (const { name, version } of functions) {
    await journaled({ name: 'disprove', input: [name, version] }, async () => {
      // Its user's code may have been erased while a person thought it over.
      if (!(await registry.get(name, version).catch(() => undefined))) return;
      await updateDocument<Proof[]>(documents, PROOFS, name, (proofs = []) =>
        proofs.filter((proof) => proof.version !== version),
      );
      await registry.retractSuccess(name, version);
    });
  }
}

/** The two ends of the ladder for one task: looking a function up before any model is asked, and registering one after. */
export class Reuse {
  /** The calls of the reused function that a person turned down. */
  rejections: Rejection[] | undefined;
  readonly #workshop: Workshop;
  readonly #assignment: Assignment;
  readonly #inputs: Inputs;
  readonly #name: string;
  #callsMade: readonly OutsideCall[] = [];
  #notReusedBecause = 'This agent has no proven code for this task.';
  #offer: string | undefined;
  #handover: string | undefined;

  /** Gives nothing if reuse is turned off. */
  static async of(workshop: Workshop, assignment: Assignment): Promise<Reuse | undefined> {
    const { agent, settings } = assignment;
    return settings.codeReuse && agent.reuseCode !== false
      ? new Reuse(workshop, assignment, await functionNameOf(assignment))
      : undefined;
  }

  private constructor(workshop: Workshop, assignment: Assignment, name: string) {
    this.#workshop = workshop;
    this.#assignment = assignment;
    this.#inputs = inputsOf(assignment.task);
    this.#name = name;
  }

  /** The task's reply, if a proven function gives it. */
  async attempt(): Promise<AgentReply | undefined> {
    const input = [this.#name, this.#inputs.hash];
    const { reuse = true } = this.#assignment.task.context ?? {};
    checkValue('The "reuse" in the context', reuse, rules.flag);
    if (!reuse) {
      this.#notReusedBecause = 'The step asked for new code.';
      await journaled({ name: 'drop proof', input }, () => this.#dropProof());
      return undefined;
    }
    const found = await journaled({ name: 'look up', input }, () => this.#lookUp());
    if (!found) return undefined;
    const { version, code, basis, stage } = found;
    const offer = `execute_code with { "name": "${this.#name}", "version": ${version} }`;
    const listing = `\`\`\`js\n${truncate(code, LONGEST_CODE_SHOWN)}\n\`\`\``;
    if (!basis) {
      this.#notReusedBecause = found.refusal;
      this.#offer = `# A program that has done this task before\n\n${listing}\n\nIf it is right for the present inputs as it stands, call ${offer}. If not, write another.`;
      return undefined;
    }

    let outcome: Outcome | undefined;
    const run = await journaled({ name: 'reuse', input: [...input, version] }, async () => {
      const run = await this.#run(found);
      outcome = await this.#outcomeOf(run, found);
      await this.#report(run, found, 'output' in outcome);
      return run;
    });
    // On a replay. The schema's output is not recorded, because the journal may be unable to hold it.
    outcome ??= await this.#outcomeOf(run, found);
    if ('output' in outcome) {
      const { output } = outcome;
      const metadata = {
        reused: true,
        function: { name: this.#name, version, stage, basis },
        code,
        repairs: 0,
        turns: 0,
        ...filesReport([run]),
      };
      return { status: 'success', output, summary: `Reused the function ${this.#name}, version ${version}.`, metadata };
    }
    this.#callsMade = run.calls;
    this.rejections = run.rejections;
    this.#notReusedBecause = 'The proven code was run, and did not finish the task.';
    const parts = [
      '# A program that did this task before has just been run, and did not finish it',
      listing,
      outcome.problem,
      callsAlreadyMade(run.calls),
    ];
    this.#handover = parts.filter(Boolean).join('\n\n');
    return undefined;
  }

  /** What the model has to know, if it is needed after all. Only the coder can take up the offer of a function. */
  noteFor(isCoder: boolean): string | undefined {
    return this.#handover ?? (isCoder ? this.#offer : undefined);
  }

  /** Registers the program that ended the task, if one did. Gives fields for the reply's metadata. */
  async learn(actions: readonly Action[], memory?: Recall): Promise<Record<string, unknown>> {
    const { agent, task } = this.#assignment;
    const last = actions.at(-1);
    const run = last && programRunOf(last);
    if (!run || last.result.status !== 'final')
      return { notReusedBecause: 'No program gave the answer, so there is no code to keep.' };
    if (await this.#holdsRecalled(run.code, memory))
      return { notReusedBecause: 'The code was not kept, as it may hold a fact that the agent recalled.' };
    const doubt = doubtAbout(run, actions.slice(0, -1), this.#callsMade, agent.tools ?? []);
    if (doubt && !(doubt.yieldsToRepeat && (await this.#wasWrittenBefore(run.code))))
      return { notReusedBecause: doubt.reason };

    const { registry, documents } = this.#workshop;
    const choice = choiceOf(this.#inputs, run.code, run.read, last.result.output);
    const name = this.#name;
    const registered = await journaled({ name: 'register', input: [name, choice.hash, run.code] }, async () => {
      const facts = { description: truncate(task.task, 500), agent: agent.role, capabilities: agent.capabilities };
      const info = await registry.register({ name, code: run.code, ...facts });
      const { version, stage } = run.source?.name === name ? info : await registry.recordRun(name, info.version, true);
      const changesOutside = run.calls.some((call) => call.changesOutside);
      await updateDocument<Proof[]>(documents, PROOFS, name, (proofs = []) =>
        withChoice(proofs, version, choice, changesOutside),
      );
      return { name, version, stage };
    });
    return { function: registered, notReusedBecause: this.#notReusedBecause };
  }

  /** Such code would go stale. What earlier code held was not copied from memory. */
  async #holdsRecalled(code: string, memory: Recall | undefined): Promise<boolean> {
    const { task, agentPrompt } = this.#assignment;
    const given = [
      task.task,
      agentPrompt,
      this.#offer,
      this.#handover,
      task.params,
      ownContext(task),
      task.context?.previousStepResults,
    ];
    const copied = memory ? recalledIn(code, memory.facts, given) : [];
    if (copied.length === 0) return false;
    const hash = sha256(code);
    return journaled({ name: 'check recalled', input: [this.#name, hash, copied] }, async () => {
      const { documents, registry } = this.#workshop;
      const noted = await documents.getDocument(DOUBTED, this.#name);
      if (noted && decode<{ hash: string }[]>(noted.value).some((each) => each.hash === hash)) return false;
      const earlier = await registry.get(this.#name).catch(() => undefined);
      return recalledIn(code, copied.join(' '), [earlier?.code]).length > 0;
    });
  }

  /** Notes the code, and says whether another run of the task had written it. */
  #wasWrittenBefore(code: string): Promise<boolean> {
    const hash = sha256(code);
    return journaled({ name: 'note code', input: [this.#name, hash] }, async () => {
      const mine = { hash, run: currentScope()?.idempotencyKey ?? crypto.randomUUID() };
      const noted = await updateDocument<(typeof mine)[]>(this.#workshop.documents, DOUBTED, this.#name, (all = []) =>
        all.some((each) => each.hash === hash) ? all : [mine, ...all].slice(0, MOST_DOUBTED),
      );
      return noted.some((each) => each.hash === hash && each.run !== mine.run);
    });
  }

  async #dropProof(): Promise<void> {
    await updateDocument<Proof[]>(this.#workshop.documents, PROOFS, this.#name, (proofs = []) =>
      withoutInputs(proofs, this.#inputs.hash),
    );
  }

  async #lookUp(): Promise<Found | null> {
    const { agent } = this.#assignment;
    const stored = await this.#workshop.documents.getDocument(PROOFS, this.#name);
    const options = (stored ? decode<Proof[]>(stored.value) : []).map((proof) => ({
      proof,
      ...verdictOn(proof, this.#inputs, agent.reuseSideEffects ?? false),
    }));
    const rank = ({ basis }: Verdict): number => (basis === 'same inputs' ? 0 : basis ? 1 : 2);
    for (const option of options.sort((a, b) => rank(a) - rank(b))) {
      try {
        const found = await this.#workshop.registry.get(this.#name, option.proof.version);
        if (found && isProven(found))
          return { ...option, version: found.version, code: found.code, stage: found.stage };
      } catch (err) {
        if (!hasCode(err, 'FUNCTION_CORRUPT')) throw err;
        agent.logger.warn({ err }, 'A stored function is damaged, and is passed over');
      }
    }
    return null;
  }

  #run({ code, basis }: Found): Promise<ProgramRun> {
    const { agent, ctx } = this.#assignment;
    // Whether new inputs were followed is known only at the end, when it is too late to take a change back.
    const mayOnlyRead = !(agent.reuseSideEffects && basis === 'same inputs');
    const program = { code, ctx, inputs: this.#inputs, tools: agent.tools ?? [], mayOnlyRead };
    return runProgram(this.#workshop, { ...program, enableSearch: agent.enableSearch });
  }

  async #report({ wasStopped }: ProgramRun, { version, basis }: Found, success: boolean): Promise<void> {
    if (success || !wasStopped) await this.#workshop.registry.recordRun(this.#name, version, success);
    currentScope()?.emit('function_reused', { function: this.#name, version, basis, success });
  }

  async #outcomeOf({ error, result, read }: ProgramRun, { proof }: Found): Promise<Outcome> {
    if (error !== undefined) return { problem: error };
    if (!result) return { problem: 'It did not assign `result`.' };
    if (!heldThisTime(proof, this.#inputs, read))
      return { problem: 'It did not read all the inputs that have changed, so its result may be stale.' };
    return conform(this.#assignment.outputSchema, result.value, 'Its result').then(
      (output) => ({ output }),
      (error: unknown) => ({ problem: messageOf(error) }),
    );
  }
}
