import { cliCodes } from './codes/cli-codes.ts';
import { clusterCodes } from './codes/cluster-codes.ts';
import { hitlCodes } from './codes/hitl-codes.ts';
import { kernelCodes } from './codes/kernel-codes.ts';
import { memoryCodes } from './codes/memory-codes.ts';
import { meshCodes } from './codes/mesh-codes.ts';
import { modelCodes } from './codes/model-codes.ts';
import { runCodes } from './codes/run-codes.ts';
import { sandboxCodes } from './codes/sandbox-codes.ts';
import { searchCodes } from './codes/search-codes.ts';

/** Every error code with its meaning. The reference page is generated from this. */
export const errorCodes = {
  ...meshCodes,
  ...runCodes,
  ...clusterCodes,
  ...hitlCodes,
  ...modelCodes,
  ...kernelCodes,
  ...memoryCodes,
  ...sandboxCodes,
  ...searchCodes,
  ...cliCodes,
} as const;

export type ErrorCode = keyof typeof errorCodes;
