// For the other @jarvis packages. Nothing here is promised to users.
export { MODEL_TIERS, modelRule } from './client/request.ts';
export { findPrice } from './prices/price-list.ts';
export { configuredProviders, type ProviderName, providersOf, requireModel } from './providers/providers.ts';
export { chooseRoutes, type Route, unplacedModels } from './providers/routes.ts';
