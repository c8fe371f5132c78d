export const modelCodes = {
  NO_MODEL: 'No language model is configured.',
} as const;
