import { checkOptions, isRecord, type Rule, rules } from '@jarvis/core/internal';

const EVIDENCE_KINDS = [
  'doc_url',
  'internal_doc',
  'code_pointer',
  'ui_capture',
  'runtime_observation',
  'other',
] as const;
const DEFAULT_CONFIDENCE = 0.5;

/** Where a fact can be checked. */
export interface Evidence {
  kind: (typeof EVIDENCE_KINDS)[number];
  /** A URL, a path or an id. A fact holds one piece of evidence for each pointer. */
  pointer: string;
  quote?: string;
  confidence: number;
  collectedAt: Date;
}

export interface TruthFact<Value = unknown> {
  value: Value;
  evidence: Evidence[];
  /** From 0 to 1. */
  confidence: number;
  source: string;
  /** From 1. It rises with each write. */
  version: number;
  updatedAt: Date;
}

/** A fact as it is written. Confidences are 0.5 unless given. */
export interface NewFact<Value = unknown> extends Partial<Pick<TruthFact, 'confidence' | 'source'>> {
  value: Value;
  evidence?: readonly (Pick<Evidence, 'kind' | 'pointer'> & Partial<Evidence>)[];
}

const DATE: Rule = { expected: 'a Date', accepts: (value) => value instanceof Date };
const FACT_FIELDS = {
  value: rules.required({ expected: 'given', accepts: (value: unknown) => value !== undefined }),
  confidence: rules.fraction,
  source: rules.name,
  evidence: rules.list,
  // A fact that was read can be written back.
  version: rules.anything,
  updatedAt: rules.anything,
};
const EVIDENCE_FIELDS = {
  kind: rules.required(rules.oneOf(...EVIDENCE_KINDS)),
  pointer: rules.required(rules.name),
  quote: rules.text,
  confidence: rules.fraction,
  collectedAt: DATE,
};

export function checkFact(key: string, fact: unknown): void {
  checkOptions(`The fact "${key}", as in { value: 42, confidence: 0.9 },`, fact, FACT_FIELDS);
  const evidence = isRecord(fact) ? ((fact.evidence ?? []) as unknown[]) : [];
  for (const each of evidence) checkOptions(`The evidence of the fact "${key}"`, each, EVIDENCE_FIELDS);
}

/** The newer value wins, whatever its confidence. The evidence of both is kept. */
export function revise(earlier: TruthFact | undefined, fact: NewFact, source: string, now: Date): TruthFact {
  const added = (fact.evidence ?? []).map(
    (each): Evidence => ({
      ...each,
      confidence: each.confidence ?? DEFAULT_CONFIDENCE,
      collectedAt: each.collectedAt ?? now,
    }),
  );
  const byPointer = new Map([...(earlier?.evidence ?? []), ...added].map((each) => [each.pointer, each]));
  return {
    value: fact.value,
    evidence: [...byPointer.values()],
    confidence: fact.confidence ?? DEFAULT_CONFIDENCE,
    source: fact.source ?? source,
    version: (earlier?.version ?? 0) + 1,
    updatedAt: now,
  };
}
