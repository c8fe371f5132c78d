export type { Budget } from './budgets/accounts.ts';
export { type BuiltWorkflow, WorkflowBuilder } from './graph/builder.ts';
export type { GraphStep } from './graph/definition.ts';
export type { GraphOptions } from './graph/run-graph.ts';
export type { RunDetails, RunListing, StepDetails } from './runs/run-view.ts';
export type { RunFilter, RunHandle, Runs } from './runs/runs.ts';
export type { WorkflowPhase } from './yaml/phases.ts';
export type { WorkflowProblem } from './yaml/source.ts';
export { WorkflowSpec, type WorkflowSpecOptions, type WorkflowSpecRunOptions } from './yaml/workflow-spec.ts';
