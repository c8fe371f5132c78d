/** What a code workflow is to those who start it. `workflow()` makes one, and so does a subclass of `Workflow`. */
export type WorkflowRef<Input = never, Output = unknown> =
  | { readonly name: string; readonly version: number; readonly types?: (input: Input) => Output }
  | (new () => { run(input: Input): Output | Promise<Output> });

/** The arguments that follow a workflow. The input may be left out if the workflow takes none. */
export type InputAnd<Input, Options> = undefined extends Input
  ? [input?: Input, options?: Options]
  : [input: Input, options?: Options];

export interface Budget {
  /** A hard cap, in US dollars, on this and all that it starts. */
  budgetUsd?: number;
  /** The part of the budget, from 0 to 1, at which an alert is raised. Default 0.8. */
  alertThreshold?: number;
}
