export const cliCodes = {
  INVALID_USAGE: 'The command line has an unknown command or option, or lacks an argument.',
  MODULE_NOT_LOADED: 'The file named by `--agents` does not exist, does not parse, or threw when it was loaded.',
  OUTPUT_NOT_WRITTEN: 'The file named by `--output` cannot be written.',
  NOTHING_TO_AUDIT: 'The folder given to `jarvis demo` does not exist, or has no installed packages.',
} as const;
