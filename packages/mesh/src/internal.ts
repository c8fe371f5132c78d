// For the other @jarvis packages. Nothing here is promised to users.
export { listensForPeers, openBackend, peerAddress } from './cluster/open-backend.ts';
export { withoutCredentials } from './diagnostics.ts';
export { STORE_ONLY, WRAP_STORE } from './runtime.ts';
export { ignoring } from './setup/environment.ts';
export { onShutdownSignal } from './setup/signals.ts';
