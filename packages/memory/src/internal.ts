// For the other @jarvis packages. Nothing here is promised to users.

export { flushAthena } from './athena/athena-link.ts';
export { PostOffice } from './mailbox/post-office.ts';
export { codePrefixOf, maySee } from './owned-code.ts';
export { userIdRule } from './owner.ts';
export { wordsOf } from './search/words.ts';
export { sharedValues } from './shared-values.ts';
