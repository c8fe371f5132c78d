// For the other @jarvis packages. Nothing here is promised to users.
export { PostOffice } from './mailbox/post-office.ts';
export { sharedValues } from './shared-values.ts';
