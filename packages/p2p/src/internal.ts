// For the other @jarvis packages. Nothing here is promised to users.

export { readPeerOptions } from './peer-options.ts';
export { createTransport } from './peer-transport.ts';
