export const memoryCodes = {
  SUMMARY_FAILED: 'The model that was asked to compress memory gave no whole summary.',
  ATHENA_FAILED: 'Athena could not be reached, or refused a request. It is logged, and fails no task.',
} as const;
