// For the other @jarvis packages. Nothing here is promised to users.
export { WRAP_STORE } from './runtime.ts';
export { onShutdownSignal } from './setup/signals.ts';
