export const hitlCodes = {
  REQUEST_NOT_FOUND: 'No request for a person has that id.',
  INVALID_RESPONSE: 'The answer is not one that the request takes. The request stays open.',
  INPUT_TIMEOUT: 'Nobody answered a question in time, and its fallback policy is `fail`.',
  INPUT_CANCELLED: 'A request was cancelled before anyone answered it.',
  APPROVAL_REJECTED: 'A person rejected a call of a tool that needs approval.',
} as const;
