import type { Clock, Settings } from '@jarvis/core';
import type { StepScope } from '@jarvis/core/internal';
import type { Quirks } from '../providers/quirks.ts';
import type { LlmRequest } from './request.ts';

/** What all the attempts at one `generate()` share. */
export interface Call {
  request: LlmRequest;
  settings: Settings;
  /** The call's own step, or else one that has ended and whose budgets still apply. */
  scope: StepScope | undefined;
  /** The caller's and the step's in one. */
  signal: AbortSignal;
  clock: Clock;
  quirks: Quirks;
}
