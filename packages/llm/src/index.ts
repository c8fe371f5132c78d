export { createLlmClient, type LlmClient, type LlmClientOptions, type ModelInfo } from './client/llm-client.ts';
export type { AssistantMessage, LlmMessage, LlmToolCall } from './client/message.ts';
export { type MeteredCall, meterModelCall } from './client/meter.ts';
export type { AiSdkModel, LlmRequest, LlmTool, ModelTier } from './client/request.ts';
export type { FinishReason, LlmReply } from './replies/reply.ts';
