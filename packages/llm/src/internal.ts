// For the other @jarvis packages. Nothing here is promised to users.
export { MODEL_TIERS, modelRule } from './client/request.ts';
export { redact } from './failures/redact.ts';
export { configuredProviders, type ProviderName, requireModel } from './providers/providers.ts';
export { chooseRoutes } from './providers/routes.ts';
