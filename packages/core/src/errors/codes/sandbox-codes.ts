export const sandboxCodes = {
  SANDBOX_CODE_ERROR: 'Generated code has a syntax error, or threw an error that it did not catch.',
  SANDBOX_NO_RESULT: 'Generated code ran to its end without assigning `result`.',
  SANDBOX_TIMEOUT: 'Generated code ran past its time limit.',
  SANDBOX_OUT_OF_MEMORY: 'Generated code went over its memory limit.',
  SANDBOX_RESULT_TOO_LARGE: 'The result of generated code is over the size limit.',
  SANDBOX_TOO_MANY_CALLS: 'Generated code made more tool and network calls than it may.',
  SANDBOX_STALLED: 'Generated code awaits a promise that nothing can settle.',
  SANDBOX_CRASHED:
    'The process that ran generated code died, misbehaved or was cut off. Other executions are not affected.',
  SANDBOX_UNAVAILABLE:
    'The sandbox engine does not load, its process does not start, or its server is out of reach or cannot listen.',
  SANDBOX_CLOSED: 'The sandbox was closed before or during the execution.',
  FUNCTION_NOT_FOUND: 'The function registry has no function of that name and version.',
  FUNCTION_CORRUPT: "A stored function's code does not match its SHA-256 hash, so it is not run.",
  FETCH_REFUSED: 'A URL is not http or https, or leads to a private address that `allowedHosts` does not name.',
  FETCH_FAILED:
    'A request got no whole answer: the host is unknown or unreachable, too slow, or redirects without end.',
  WORKSPACE_REFUSED: 'Generated code asked for a path that is outside the workspace, or is protected.',
  WORKSPACE_FILE_ERROR: 'A file in the workspace is missing, of the wrong kind, or cannot be read or written.',
  WORKSPACE_UNAVAILABLE:
    'Files, `bash` or `git` cannot be offered to generated code with these settings on this machine.',
} as const;
