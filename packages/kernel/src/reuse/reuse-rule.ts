import type { Inputs } from '../program/inputs.ts';

/** What is known of one function that has done one agent's task. */
export interface Proof {
  version: number;
  /** The latest inputs for which the model itself chose this code. */
  choices: Choice[];
  changesOutside: boolean;
}

export interface Choice extends Pick<Inputs, 'hash' | 'shape' | 'fields'> {
  /** The fields that the code read then. */
  read: string[];
}

export type ReuseBasis = 'same inputs' | 'same shape';

const MOST_PROOFS = 20;
const MOST_CHOICES = 10;

/**
 * Why the function may run for these inputs with no model asked, if it may. For new inputs, data that is pasted into
 * the code must not matter: the model has chosen the code for two inputs that differ in what it reads, and it reads
 * every field in which the new inputs differ from one of those.
 */
export function basisFor({ choices }: Proof, inputs: Inputs): ReuseBasis | undefined {
  if (choices.some(({ hash }) => hash === inputs.hash)) return 'same inputs';
  const alike = choices.filter(({ shape }) => shape === inputs.shape);
  const followsInputs = alike.some((one) =>
    alike.some((other) => differences(one, other).some((field) => one.read.includes(field))),
  );
  return followsInputs && alike.some((choice) => coversChanges(choice, inputs, choice.read)) ? 'same shape' : undefined;
}

/** Code may read other fields for other inputs, so what it read this time is checked too. */
export function heldThisTime({ choices }: Proof, inputs: Inputs, read: readonly string[]): boolean {
  return choices.some(
    (choice) => choice.hash === inputs.hash || (choice.shape === inputs.shape && coversChanges(choice, inputs, read)),
  );
}

/** The proofs, latest first, once the model has chosen a version for some inputs. Those inputs prove no other. */
export function withChoice(
  proofs: readonly Proof[],
  version: number,
  choice: Choice,
  changesOutside: boolean,
): Proof[] {
  const others = proofs.map((proof) => ({
    ...proof,
    choices: proof.choices.filter(({ hash }) => hash !== choice.hash),
  }));
  const known = others.find((proof) => proof.version === version);
  const proof = {
    version,
    choices: [choice, ...(known?.choices ?? [])].slice(0, MOST_CHOICES),
    changesOutside: changesOutside || (known?.changesOutside ?? false),
  };
  return [proof, ...others.filter((other) => other !== known && other.choices.length > 0)].slice(0, MOST_PROOFS);
}

function coversChanges(choice: Choice, inputs: Inputs, read: readonly string[]): boolean {
  const changed = differences(choice, inputs);
  return changed.length > 0 && changed.every((field) => read.includes(field));
}

function differences(one: Pick<Inputs, 'fields'>, other: Pick<Inputs, 'fields'>): string[] {
  return Object.keys({ ...one.fields, ...other.fields }).filter((field) => one.fields[field] !== other.fields[field]);
}
