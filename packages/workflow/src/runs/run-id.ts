import { checkValue, type Rule } from '@jarvis/core/internal';

const RUN_ID: Rule = {
  expected: 'a string of 1 to 200 characters, not blank and with no control characters',
  accepts: (id) => typeof id === 'string' && id.trim() !== '' && /^[^\p{Cc}\p{Cs}]{1,200}$/u.test(id),
};

/** An id is only ever text: where it names a file, it is escaped. */
export function checkRunId(id: string): void {
  checkValue('The id of a run', id, RUN_ID);
}

/** An id that is made of a name, however long, and an ending that sets it apart. */
export function derivedRunId(name: string, ending: string): string {
  return `${[...name].slice(0, 100).join('')}-${ending}`;
}
