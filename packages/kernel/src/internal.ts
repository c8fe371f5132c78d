// For the other @jarvis packages. Nothing here is promised to users.
export { runLoop } from './loop/run-loop.ts';
export { guardedFetch } from './network/guarded-fetch.ts';
export { hostAllowance } from './network/host-allowance.ts';
export { isPublicAddress } from './network/public-address.ts';
