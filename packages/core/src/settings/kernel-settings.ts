import { setting, wholeNumber } from './setting.ts';

export const kernelSettings = {
  maxRepairAttempts: setting(
    wholeNumber(0),
    ['MAX_REPAIR_ATTEMPTS'],
    'How many times the model may mend code that failed, in one attempt at a step.',
    3,
  ),
  kernelMaxTurns: setting(wholeNumber(1), ['KERNEL_MAX_TURNS'], 'The most model turns in one attempt at a step.', 30),
};
