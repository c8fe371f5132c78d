import type { HumanRequest, Question, Resolution } from '@jarvis/core';
import { JarvisError } from '@jarvis/core/internal';
import type { Asking } from './asking.ts';
import { draftQuestion, type Schedule, scheduleOf } from './drafts.ts';

/** Puts a question, reminds people as its schedule says, and gives the answer or the fallback. */
export async function requestInput(outer: Asking, asked: Question): Promise<unknown> {
  const draft = draftQuestion(asked);
  const schedule = scheduleOf(asked, outer.agent?.defaultHumanRetryPolicy);
  const { attempts, intervalMs, confidence, fallbackPolicy } = schedule;
  const place = outer.nextPlace();

  return outer.step({ name: 'requestInput', input: draft, isFlow: true, isInternal: false }, async (asking) => {
    const lifetimeMs = intervalMs && intervalMs * attempts;
    // A retry after an expiry asks anew.
    const request = await asking.file(draft, place, {
      ...addressAt(schedule, 1),
      confidence,
      lifetimeMs,
      round: asking.earlierFailures,
    });
    const resolution = await resolutionOf(asking, request, schedule);
    if (resolution.decision === 'cancelled') throw cancelled(resolution);
    if (resolution.decision !== 'expired') return resolution.value;
    if (fallbackPolicy !== 'fail') return asked.fallbackValue;
    const message = `Nobody answered "${request.title}" within ${lifetimeMs} ms. Give the question a fallbackValue, or retry the run to ask again.`;
    throw new JarvisError('INPUT_TIMEOUT', message, { details: { requestId: request.id } });
  });
}

export function cancelled({ requestId, resolvedBy, reason }: Resolution): JarvisError {
  const message = `The request ${requestId} was cancelled by ${resolvedBy}${reason ? `: ${reason}` : '.'}`;
  return new JarvisError('INPUT_CANCELLED', message, { details: { requestId }, retryable: false });
}

async function resolutionOf(asking: Asking, { id, createdAt }: HumanRequest, schedule: Schedule): Promise<Resolution> {
  const { clock } = asking.desk.engine;
  const { attempts, intervalMs } = schedule;
  const endOfAttempt = (attempt: number): number =>
    createdAt.getTime() + attempt * (intervalMs ?? Number.POSITIVE_INFINITY);
  for (let attempt = 1; attempt <= attempts; attempt++) {
    if (attempt > 1) {
      await asking.step({ name: 'remind', input: [id, attempt] }, async (inner) => {
        // After downtime, only the latest reminder is still worth sending.
        if (clock.now() < endOfAttempt(attempt)) await remind(inner, id, schedule, attempt, endOfAttempt(attempt));
      });
    }
    const resolution = await asking.decision(id, endOfAttempt(attempt) - clock.now());
    if (resolution) return resolution;
  }
  return asking.step({ name: 'expire', input: id }, async (inner) => {
    const { resolution } = await inner.desk.requests.expire(id);
    return inner.receive(resolution as Resolution);
  });
}

async function remind(asking: Asking, id: string, schedule: Schedule, attempt: number, nextAt: number): Promise<void> {
  const { channelHint, notifyTo } = addressAt(schedule, attempt);
  const { attempt: lastSent } = await asking.desk.current(id);
  const { request } = await asking.desk.requests.update(id, (stored) =>
    stored.request.resolution
      ? undefined
      : { ...stored, request: { ...stored.request, attempt, channelHint, notifyTo } },
  );
  if (request.resolution) return;
  const facts = { request_id: id, attempt, channel_hint: channelHint };
  if (schedule.ladder.some((rung) => rung.attempt === attempt || (rung.attempt > lastSent && rung.attempt < attempt)))
    asking.emit('hitl_escalated', { ...facts, escalated_to: notifyTo });
  const more = { max_attempts: schedule.attempts, notify_to: notifyTo, next_attempt_at: new Date(nextAt) };
  asking.emit('hitl_renotified', { ...facts, ...more });
  await asking.callHooks('onInputRequested', request);
}

function addressAt({ ladder, channelHint }: Schedule, attempt: number): Pick<HumanRequest, 'channelHint' | 'notifyTo'> {
  const rung = ladder.toSorted((a, b) => a.attempt - b.attempt).findLast((each) => each.attempt <= attempt);
  return { channelHint: rung?.channelHint ?? channelHint, notifyTo: rung?.notifyTo };
}
