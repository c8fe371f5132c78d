import { JarvisError } from '@jarvis/core/internal';
import { type ProviderName, VARIABLES } from '../providers/providers.ts';
import type { Route } from '../providers/routes.ts';
import type { Failure, FailureCode } from './failure.ts';

export interface RouteFailure {
  route: Route;
  failure: Failure;
}

const PERMANENT: FailureCode[] = ['MODEL_ACCESS_DENIED', 'MODEL_REQUEST_REFUSED', 'MODEL_CONTEXT_EXCEEDED'];
const USERS_OWN = { key: "the model's key", address: "the model's address", model: "the model's name" };

/** The error of a call that no provider answered. Its code is the first provider's, and its message has them all. */
export function toModelError(failures: readonly RouteFailure[]): JarvisError {
  const { code, status, retryAfterMs } = (failures[0] as RouteFailure).failure;
  const attempts = failures.map(({ route: { provider, model }, failure }) => ({ provider, model, code: failure.code }));
  const isPermanent = attempts.every((each) => PERMANENT.includes(each.code));
  return new JarvisError(code, failures.map(describe).join('\n'), {
    details: { status, retryAfterMs, attempts },
    retryable: isPermanent ? false : undefined,
  });
}

function describe({ route, failure }: RouteFailure): string {
  const where = route.baseUrl ? `${route.provider}, ${route.baseUrl}` : route.provider;
  const status = failure.status ? ` with status ${failure.status}` : '';
  const reason = failure.reason.replace(/[.\s]+$/, '');
  return `The model "${route.model}" (${where}) failed${status}: ${reason}. ${remedy(route, failure)}`;
}

function remedy(route: Route, { code, status = 0, retryAfterMs }: Failure): string {
  const { key, address, model } = route.baseUrl ? VARIABLES[route.provider as ProviderName] : USERS_OWN;
  const wait = retryAfterMs ? `It asks for a wait of ${Math.ceil(retryAfterMs / 1000)} s. ` : '';
  switch (code) {
    case 'MODEL_ACCESS_DENIED':
      return `Check ${key} and the account's credit.`;
    case 'MODEL_REQUEST_REFUSED':
      if (status < 400) return `Redirects are not followed: set ${address} to the final address.`;
      return status === 404 ? `Check ${model} and ${address}.` : 'Change the request, or use another model.';
    case 'MODEL_CONTEXT_EXCEEDED':
      return 'Send less, lower maxTokens, or use a model with a larger context window.';
    case 'MODEL_RATE_LIMITED':
      return `${wait}Try again later, set LLM_MAX_CONCURRENT, or configure a second provider.`;
    case 'MODEL_TIMEOUT':
      return 'Raise LLM_TIMEOUT if the model is just slow.';
    case 'MODEL_UNAVAILABLE':
      return `${wait}Check ${address} and that the server is up, or try again later.`;
  }
}
