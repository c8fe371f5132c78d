export { blobStorageContract } from './contracts/blob-contract.ts';
export type { OpenStore } from './contracts/store-case.ts';
export { type StoreUnderTest, storeContract } from './contracts/store-contract.ts';
export { type CreateTransport, type TransportUnderTest, transportContract } from './contracts/transport-contract.ts';
