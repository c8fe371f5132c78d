export const sandboxCodes = {
  SANDBOX_TIMEOUT: 'Generated code ran past its time limit.',
} as const;
