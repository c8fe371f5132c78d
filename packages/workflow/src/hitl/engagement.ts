import type { EngagementDecision, EngagementSignals } from '@jarvis/core';
import { checkOptions, rules } from '@jarvis/core/internal';

const FIELDS = { confidence: rules.fraction, risk: rules.fraction, reversibility: rules.fraction };

/** Whether to act, to ask, or to leave the matter to someone else. The first rule that fits decides. */
export function decideEngagement(given: EngagementSignals): EngagementDecision {
  checkOptions('The signals of shouldRequestInput()', given, FIELDS);
  const { confidence = 1, risk = 0, reversibility = 1 } = given;
  const decide = (mode: EngagementDecision['mode'], rationale: string): EngagementDecision => ({
    mode,
    shouldAsk: mode === 'request_input' || mode === 'require_input',
    rationale,
    signals: { confidence, risk, reversibility },
  });

  if (confidence >= 0.85 && risk <= 0.2 && reversibility >= 0.5)
    return decide('autonomous', 'It is sure, safe and can be undone.');
  if (risk >= 0.8 || reversibility <= 0.1)
    return decide('defer', 'It is too risky or too final to act on here. Hand it over.');
  if (confidence < 0.5 || risk > 0.5) return decide('require_input', 'It is too uncertain or too risky to do unasked.');
  return decide('request_input', 'There is some doubt, so an answer would help.');
}
