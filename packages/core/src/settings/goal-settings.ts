import { flag, numberBetween, setting, wholeNumber } from './setting.ts';

export const goalSettings = {
  maxGoalSteps: setting(wholeNumber(1), ['MAX_GOAL_STEPS'], 'The most steps that one attempt at a goal runs.', 30),
  maxReplanAttempts: setting(
    wholeNumber(0),
    ['MAX_REPLAN_ATTEMPTS'],
    'How many times one attempt at a goal is planned anew after a step has failed.',
    8,
  ),
  maxParallelSteps: setting(wholeNumber(1), ['MAX_PARALLEL_STEPS'], "How many of a goal's steps work at once.", 3),
  evaluatorSummaryEvidenceLimit: setting(
    wholeNumber(100),
    ['EVALUATOR_SUMMARY_EVIDENCE_LIMIT'],
    "How many characters of a step's summary the evaluator is shown.",
    2000,
  ),
  evaluatorPayloadEvidenceLimit: setting(
    wholeNumber(100),
    ['EVALUATOR_PAYLOAD_EVIDENCE_LIMIT'],
    "How many characters of a step's output the evaluator is shown.",
    6000,
  ),
  evaluatorFactsEvidenceLimit: setting(
    wholeNumber(100),
    ['EVALUATOR_FACTS_EVIDENCE_LIMIT'],
    'How many characters of the facts so far the evaluator is shown.',
    2000,
  ),
  hitlEnabled: setting(
    flag,
    ['HITL_ENABLED'],
    'Whether a goal asks a person about a risky step or a doubtful result. Approvals and questions in your own code do not need it.',
    false,
  ),
  hitlMaxConfidence: setting(
    numberBetween(0, 1),
    ['HITL_MAX_CONFIDENCE'],
    'A verdict with less confidence than this goes to a person.',
    0.8,
  ),
  hitlMinRiskScore: setting(
    numberBetween(0, 1),
    ['HITL_MIN_RISK_SCORE'],
    'A planned step with this much risk, or more, waits for approval.',
    0.7,
  ),
};
