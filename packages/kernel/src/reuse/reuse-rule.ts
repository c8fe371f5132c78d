import type { Inputs } from '../program/inputs.ts';
import type { Choice } from './choice.ts';

/** What is known of one function that has done one agent's task. */
export interface Proof {
  version: number;
  /** The latest inputs for which the model itself chose this code. */
  choices: Choice[];
  changesOutside: boolean;
}

export type ReuseBasis = 'same inputs' | 'same shape';

/** Why a function may run with no model asked, or why not. */
export type Verdict = { basis: ReuseBasis; refusal?: undefined } | { basis?: undefined; refusal: string };

const MOST_PROOFS = 20;
const MOST_CHOICES = 10;

export function verdictOn({ choices, changesOutside }: Proof, inputs: Inputs, allowsSideEffects: boolean): Verdict {
  if (changesOutside && !allowsSideEffects)
    return { refusal: 'The code changes things outside, and the agent does not set reuseSideEffects.' };
  if (choices.some(({ hash }) => hash === inputs.hash)) return { basis: 'same inputs' };
  if (changesOutside) return { refusal: 'Code that changes things outside is reused only for the same inputs.' };

  const alike = choices.filter(({ shape }) => shape === inputs.shape);
  const free = freeFields(alike);
  if (free.size === 0)
    return { refusal: 'The model has not yet chosen this code for two inputs of this shape with different results.' };
  const near = alike.filter((choice) => {
    const changed = differences(choice.fields, inputs.fields);
    return changed.length > 0 && changed.every((field) => free.has(field));
  });
  if (near.length === 0) return { refusal: 'An input has changed that the code has not been seen to follow.' };

  const hasNewText = near.every((choice) => differences(choice.texts, inputs.texts).some(isReadBy(alike)));
  const hasFixedText = alike[0]?.literals.some((text) => alike.every(({ literals }) => literals.includes(text)));
  return hasNewText && hasFixedText
    ? { refusal: 'A text input has changed, and the result holds text that is written into the code.' }
    : { basis: 'same shape' };
}

/** Code may take another branch for other inputs, so it must again have read those changed fields that it used to. */
export function heldThisTime({ choices }: Proof, inputs: Inputs, read: readonly string[]): boolean {
  const alike = choices.filter(({ shape }) => shape === inputs.shape);
  const free = freeFields(alike);
  const isFollowed = (field: string): boolean => free.has(field) && (read.includes(field) || !isReadBy(alike)(field));
  return alike.some((choice) => differences(choice.fields, inputs.fields).every(isFollowed));
}

/** The proofs, latest first, once the model has chosen a version for some inputs. Those inputs prove no other. */
export function withChoice(
  proofs: readonly Proof[],
  version: number,
  choice: Choice,
  changesOutside: boolean,
): Proof[] {
  const known = proofs.find((proof) => proof.version === version);
  const earlier = known?.choices.filter(({ hash }) => hash !== choice.hash) ?? [];
  const proof = {
    version,
    choices: [choice, ...earlier].slice(0, MOST_CHOICES),
    changesOutside: changesOutside || (known?.changesOutside ?? false),
  };
  const others = withoutInputs(proofs, choice.hash).filter((other) => other.version !== version);
  return [proof, ...others].slice(0, MOST_PROOFS);
}

export function withoutInputs(proofs: readonly Proof[], hash: string): Proof[] {
  return proofs
    .map((proof) => ({ ...proof, choices: proof.choices.filter((choice) => choice.hash !== hash) }))
    .filter(({ choices }) => choices.length > 0);
}

/** The fields that may change: those that differ between two choices in which the result followed a field it read. */
function freeFields(choices: readonly Choice[]): Set<string> {
  const shownBy = (one: Choice, other: Choice): string[] => {
    const changed = one.result === other.result ? [] : differences(one.fields, other.fields);
    return changed.some(isReadBy([one, other])) ? changed : [];
  };
  return new Set(choices.flatMap((one, at) => choices.slice(at + 1).flatMap((other) => shownBy(one, other))));
}

function isReadBy(choices: readonly Choice[]): (field: string) => boolean {
  return (field) => choices.some(({ read }) => read.includes(field));
}

function differences(one: Record<string, string>, other: Record<string, string>): string[] {
  return Object.keys({ ...one, ...other }).filter((field) => one[field] !== other[field]);
}
