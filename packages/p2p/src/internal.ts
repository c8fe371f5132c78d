// For the other @jarvis packages. Nothing here is promised to users.
export { createTransport } from './peer-transport.ts';
