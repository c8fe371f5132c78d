import type { Tool } from '@jarvis/core';
import { describeValue, didYouMean, isTool, JarvisError, type StoredRun } from '@jarvis/core/internal';
import { type CodeWorkflow, codeOfWorkflow } from './definition.ts';

export function workflowOffer({ name, version }: { name: string; version: number }): string {
  return `workflow:${name}@${version}`;
}

/** The code workflows and tools that a process has. */
export class Registry {
  readonly #registered = new Map<string, CodeWorkflow>();
  /** The code of unregistered children, by run: two of one name may close over different values. */
  readonly #lent = new Map<string, CodeWorkflow>();
  readonly #tools = new Map<string, Tool>();

  get offers(): string[] {
    return [...this.#registered.keys()];
  }

  /** The latest version of each workflow. */
  get latest(): CodeWorkflow[] {
    const byVersion = [...this.#registered.values()].sort((a, b) => a.version - b.version);
    return [...new Map(byVersion.map((code) => [code.name, code])).values()];
  }

  register(given: unknown): void {
    if (isTool(given)) addOnce(this.#tools, given.name, given, `tool "${given.name}"`, 'Rename one of them.');
    else {
      const code = requireCode(given, 'mesh.register()');
      const label = `workflow "${code.name}" of version ${code.version}`;
      addOnce(this.#registered, workflowOffer(code), code, label, 'Give one of them another name or version.');
    }
  }

  has(code: CodeWorkflow): boolean {
    return this.#registered.has(workflowOffer(code));
  }

  /** Makes the code known for one run, and gives a way to take it back. */
  lend(runId: string, code: CodeWorkflow): () => void {
    this.#lent.set(runId, code);
    return () => void this.#lent.delete(runId);
  }

  codeOf(run: Pick<StoredRun, 'id' | 'workflow' | 'version'>): CodeWorkflow | undefined {
    return this.#registered.get(workflowOffer({ name: run.workflow, version: run.version })) ?? this.#lent.get(run.id);
  }

  /** A name stands for the latest version. */
  registered(workflow: unknown, caller: string): CodeWorkflow {
    const wanted = typeof workflow === 'string' ? undefined : requireCode(workflow, caller);
    const code = wanted
      ? this.#registered.get(workflowOffer(wanted))
      : this.latest.find(({ name }) => name === workflow);
    if (code) return code;
    const hint = wanted
      ? ''
      : didYouMean(
          String(workflow),
          this.latest.map(({ name }) => name),
        );
    throw notRegistered(wanted ? `"${wanted.name}" of version ${wanted.version}` : `"${workflow}"`, hint);
  }

  tool(name: string): Tool {
    const tool = this.#tools.get(name);
    if (tool) return tool;
    const message = `No tool "${name}" is registered.${didYouMean(name, this.#tools.keys())} Pass the tool itself, or give it to mesh.register().`;
    throw new JarvisError('TOOL_NOT_FOUND', message, { retryable: false });
  }
}

export function requireCode(workflow: unknown, caller: string): CodeWorkflow {
  const code = codeOfWorkflow(workflow);
  if (code) return code;
  const message = `${caller} needs what workflow() returns, or a subclass of Workflow, but got ${describeValue(workflow)}.`;
  throw new JarvisError('INVALID_WORKFLOW', message, { retryable: false });
}

export function notRegistered(label: string, hint = ''): JarvisError {
  const message = `The workflow ${label} is not registered.${hint} Call mesh.register() with it before mesh.start(), so that its runs can resume after a restart.`;
  return new JarvisError('WORKFLOW_NOT_FOUND', message, { retryable: false });
}

function addOnce<T>(known: Map<string, T>, key: string, value: T, label: string, remedy: string): void {
  if (known.has(key) && known.get(key) !== value) {
    throw new JarvisError('INVALID_WORKFLOW', `Another ${label} is already registered. ${remedy}`, {
      retryable: false,
    });
  }
  known.set(key, value);
}
