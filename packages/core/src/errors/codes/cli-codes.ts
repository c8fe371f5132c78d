export const cliCodes = {
  INVALID_USAGE: 'The command line has an unknown command or option, or lacks an argument.',
} as const;
