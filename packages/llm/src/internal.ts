// For the other @jarvis packages. Nothing here is promised to users.
export { MODEL_TIERS, modelRule } from './client/request.ts';
export { configuredProviders, type ProviderName, requireModel } from './providers/providers.ts';
