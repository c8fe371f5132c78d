import type { HitlCategory, Urgency } from './request.ts';

export type ResponseType = 'choice' | 'confirm' | 'text' | 'form';

/** What happens when nobody answers. Both of the last two give `fallbackValue`. */
export type FallbackPolicy = 'fail' | 'complete_with_fallback' | 'use_default_and_continue';

export interface Choice<Value extends string = string> {
  value: Value;
  label?: string;
  description?: string;
  style?: 'default' | 'primary' | 'danger';
  metadata?: Record<string, unknown>;
}

export type FieldType = 'string' | 'number' | 'boolean';

export interface FormField {
  type: FieldType;
  label?: string;
  /** Default `true`. */
  required?: boolean;
  /** Only for the type `string`. */
  choices?: readonly string[];
}

export type FormFields = Record<string, FieldType | FormField>;

/** Asks again until somebody answers. The question then expires after `maxAttempts` intervals. */
export interface HumanRetryPolicy {
  /** Notifications in all, the first included. Default 3. */
  maxAttempts?: number;
  /** Default one hour. */
  intervalMs?: number;
  /** Where the notification goes from a given attempt on. */
  escalationLadder?: readonly { attempt: number; channelHint?: string; notifyTo?: string }[];
  /** In place of the question's `fallbackPolicy`. */
  finalFallbackPolicy?: FallbackPolicy;
}

export interface Question {
  question: string;
  /** By default `choice` if there are `choices`, `form` if there are `fields`, and otherwise `text`. */
  responseType?: ResponseType;
  choices?: readonly (string | Choice)[];
  fields?: FormFields;
  context?: Record<string, unknown>;
  /** Default `data_required`. */
  category?: HitlCategory;
  urgency?: Urgency;
  /** For your hooks: where to send the notification. */
  channelHint?: string;
  confidence?: number;
  timeoutMs?: number;
  /** `fail` unless there is a `fallbackValue`. */
  fallbackPolicy?: FallbackPolicy;
  fallbackValue?: unknown;
  retryPolicy?: HumanRetryPolicy;
}

type ValueOf<Type> = Type extends 'number' ? number : Type extends 'boolean' ? boolean : string;
type FieldValue<Field> = Field extends FormField
  ?
      | (Field extends { choices: readonly (infer Value)[] } ? Value : ValueOf<Field['type']>)
      | (Field extends { required: false } ? undefined : never)
  : ValueOf<Field>;
type ChoiceValue<Option> = Option extends Choice<infer Value> ? Value : Option;

type Given<Asked> = Asked extends { responseType: 'confirm' }
  ? boolean
  : Asked extends { fields: infer Fields }
    ? { -readonly [Name in keyof Fields]: FieldValue<Fields[Name]> }
    : Asked extends { responseType: 'form' }
      ? Record<string, unknown>
      : Asked extends { choices: readonly (infer Option)[] }
        ? ChoiceValue<Option>
        : string;

type GoesOn = Exclude<FallbackPolicy, 'fail'>;
type Fallback<Asked> = Asked extends { fallbackValue: infer Value }
  ? Value
  : Asked extends { fallbackPolicy: GoesOn } | { retryPolicy: { finalFallbackPolicy: GoesOn } }
    ? undefined
    : never;

/** The type of the answer to a question. */
export type Answer<Asked extends Question> = Given<Asked> | Fallback<Asked>;

/** Each from 0 to 1. */
export interface EngagementSignals {
  /** Default 1. */
  confidence?: number;
  /** Default 0. */
  risk?: number;
  /** Default 1. */
  reversibility?: number;
}

export interface EngagementDecision {
  mode: 'autonomous' | 'request_input' | 'require_input' | 'defer';
  shouldAsk: boolean;
  rationale: string;
  signals: Required<EngagementSignals>;
}
