// Scripts that put no space between words, or that join particles to them.
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{scx=${script}}`)
  .join('');
const WORD = /\p{N}+(?:\.\p{N}+)+|[\p{L}\p{N}\p{M}]+/gu;
const RUNS = new RegExp(`([${UNSPACED}]+)|[^${UNSPACED}]+`, 'gu');
const HAN = /\p{sc=Han}/u;
// Accents, and the vowel marks of Hebrew and Arabic: people often leave them out.
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0652]/g;

// A match on one of these alone would recall something for every task.
const COMMON = new Set(
  `a about all an and any are as at be been but by can could did do does for from had has have he her his how i if in
  into is it its me my no not of on or our please s she should so t than that the their them then there these they this
  to us was we were what when where which who why will with would you your
  das dem den der des die ein eine ist mit und von zu con de del el en es la las los para por que un una y
  au d du est et l le les pour une da di e em il o os um в и на не с что`.split(/\s+/),
);

/** The words worth searching for, without case or accents. Text with no spaces gives each pair of characters. */
export function wordsOf(text: string): string[] {
  const folded = text.normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize('NFC').toLowerCase();
  const words: string[] = [];
  for (const word of folded.replaceAll('ß', 'ss').match(WORD) ?? []) {
    for (const [run, unspaced] of word.matchAll(RUNS)) {
      if (!unspaced) {
        if (!COMMON.has(run)) words.push(run);
        continue;
      }
      const characters = [...run];
      for (const [at, character] of characters.entries()) {
        if (characters.length === 1 || HAN.test(character)) words.push(character);
        if (at > 0) words.push(characters[at - 1] + character);
      }
    }
  }
  return words;
}
