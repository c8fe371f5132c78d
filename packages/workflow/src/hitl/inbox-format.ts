import type { DecisionOptions, HumanRequest } from '@jarvis/core';
import { decodeText, fingerprint, isName, isRecord, JarvisError, toJson } from '@jarvis/core/internal';
import { readYesOrNo, takesYesOrNo } from './answers.ts';
import { RUNTIME } from './request-store.ts';

export type FileDecision = Required<DecisionOptions> & ({ isCancelled: true } | { answer: unknown });

/** A request as its file holds it. The field names are those that dashboards for such files expect. */
export function toFile(request: HumanRequest): string {
  const { resolution, kind, replaces } = request;
  const file = {
    id: request.id,
    type: 'hitl',
    kind,
    status: request.status,
    decision: resolution?.decision ?? null,
    response: kind === 'question' ? (resolution?.value ?? null) : undefined,
    decision_reason: resolution?.reason ?? null,
    decided_at: resolution?.resolvedAt ?? null,
    resolved_by: resolution?.resolvedBy ?? null,
    resolved_at: resolution && resolution.resolvedAt.getTime() / 1000,
    request_id: resolution?.requestId,
    agent: request.agent ?? null,
    title: request.title,
    content: request.content,
    urgency: request.urgency,
    category: request.category,
    context: request.context,
    tool_call: request.toolCall,
    response_type: request.responseType,
    choices: request.choices,
    fields: request.fields,
    replaces: replaces && { id: replaces.requestId, decision: replaces.decision, changed: replaces.changed },
    workflow_id: request.runId ?? null,
    path: request.path,
    created_at: request.createdAt,
    expires_at: request.expiresAt,
  };
  return `${toJson(file, 2)}\n`;
}

/** The decision that somebody wrote into a request's file, if any. Throws if the file cannot be understood. */
export function fromFile(request: HumanRequest, bytes: Uint8Array, fileName: string): FileDecision | undefined {
  const file = parse(bytes, fileName);
  // A request that was withdrawn may be pending again before its file is.
  if (file.resolved_by === RUNTIME) return undefined;
  const status = String(file.status ?? 'pending')
    .trim()
    .toLowerCase();
  if (status === 'pending') {
    if (file.decision == null && file.response == null) return undefined;
    throw unclear('it has an answer, but its status is still "pending". Set that to resolved');
  }
  if (file.id != null && file.id !== request.id) throw unclear('its id is that of another request');

  const [by = 'hitl_inbox'] = [file.resolved_by, file.decided_by].filter(isName);
  const [reason = ''] = [file.decision_reason, file.reason, file.note].filter(isName);
  if (status === 'cancelled' || status === 'canceled') return { by, reason, isCancelled: true };
  const byStatus = readYesOrNo(status);
  if (byStatus === undefined && status !== 'resolved' && status !== 'answered') {
    throw unclear(`its status is "${status}". Use approved, rejected, resolved or cancelled`);
  }
  if (!takesYesOrNo(request))
    return byStatus === false ? { by, reason, isCancelled: true } : { by, reason, answer: file.response };

  const said = new Set(
    [byStatus, readYesOrNo(file.decision), readYesOrNo(file.response)].filter((word) => word !== undefined),
  );
  if (said.size !== 1) throw unclear('its status and its decision do not come to one of approved and rejected');
  // Whoever changes the input means to approve another call than the one that would run.
  if (said.has(true) && file.tool_call != null && !isSameJson(file.tool_call, request.toolCall))
    throw unclear('its tool_call was changed. A call is approved as it is, or rejected');
  return { by, reason, answer: said.has(true) };
}

/** The file of a pending request is its editor's, unless it still shows a withdrawal. */
export function isOutdated({ status, resolution }: HumanRequest, bytes: Uint8Array, fileName: string): boolean {
  try {
    const file = parse(bytes, fileName);
    if (!resolution) return file.resolved_by === RUNTIME;
    const shown = [file.status, file.decision, file.resolved_by, file.request_id];
    const stands = [status, resolution.decision, resolution.resolvedBy, resolution.requestId];
    return !isSameJson(shown, stands) || ('response' in file && !isSameJson(file.response, resolution.value));
  } catch {
    return resolution !== undefined;
  }
}

function parse(bytes: Uint8Array, fileName: string): Record<string, unknown> {
  const file: unknown = JSON.parse(decodeText(bytes, fileName));
  if (isRecord(file)) return file;
  throw unclear('it does not hold an object');
}

function isSameJson(read: unknown, value: unknown): boolean {
  const hashOf = (each: unknown): string => fingerprint(JSON.parse(toJson(each).normalize()));
  return hashOf(read) === hashOf(value);
}

function unclear(problem: string): JarvisError {
  return new JarvisError('INVALID_RESPONSE', problem);
}
