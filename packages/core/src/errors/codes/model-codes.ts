export const modelCodes = {
  NO_MODEL: 'No language model is configured, or none of the configured providers serves the one that was named.',
  MODEL_UNPRICED: 'A budget applies, and the price of the model is not known.',
  MODEL_ACCESS_DENIED: 'The provider refused the key, or the account is out of credit.',
  MODEL_REQUEST_REFUSED: 'The provider refused the request: an unknown model, say.',
  MODEL_CONTEXT_EXCEEDED: "The request does not fit in the model's context window.",
  MODEL_RATE_LIMITED: 'The provider kept to its rate limit through every retry, or asked for too long a wait.',
  MODEL_TIMEOUT: 'The provider sent nothing for longer than `llmTimeoutMs`.',
  MODEL_UNAVAILABLE: 'The provider could not be reached, reported a fault of its own, or broke off its reply.',
} as const;
