export { Agent, type AgentClass, type AgentOptions } from './agents/agent.ts';
export { CustomAgent } from './agents/custom-agent.ts';
export type { AgentMesh, AgentStore, AskOptions, Mailbox } from './agents/services.ts';
export type { JoinOptions } from './agents/standalone.ts';
export type { AgentReply, StepMetadata, StepResult, StepStatus, Task, TaskContext } from './agents/task.ts';
export { registerErrorClass } from './codec/stored-error.ts';
export type { ErrorCode } from './errors/codes.ts';
export { JarvisError } from './errors/jarvis-error.ts';
export { PermanentError, TransientError } from './errors/retry-errors.ts';
export type { Hitl, HumanInputHooks } from './hitl/hitl.ts';
export type {
  Answer,
  Choice,
  EngagementDecision,
  EngagementSignals,
  FallbackPolicy,
  FormField,
  FormFields,
  HumanRetryPolicy,
  Question,
} from './hitl/question.ts';
export type { ApprovalOptions, DecisionOptions, DecisionResult, HumanRequest, Resolution } from './hitl/request.ts';
export type {
  CallAgentOptions,
  ChildOptions,
  JarvisContext,
  MapOptions,
  RunMemory,
  StepInfo,
  StepOptions,
} from './journal/context.ts';
export type { Budget, WorkflowRef } from './journal/definitions.ts';
export type { AgentRetryPolicy, RetryPolicy } from './journal/retry-policy.ts';
export type { Cost, CostCategory } from './journal/step-scope.ts';
export { type IncomingMessage, MessageType } from './peers/message.ts';
export type { DiscoveryQuery, DiscoveryStrategy, PeerClient, PeerInfo, PeerTool } from './peers/peer-client.ts';
export type { Schema } from './schemas/schema.ts';
export type { Settings } from './settings/settings.ts';
export type { BlobStorage } from './storage/blob-storage.ts';
export type { RunStatus, TokenUsage } from './storage/stored-run.ts';
export type { Logger } from './telemetry/logger.ts';
export type { TraceEvent } from './telemetry/trace.ts';
export type { Clock } from './time/clock.ts';
export { defineTool, type Tool } from './tools/tool.ts';
