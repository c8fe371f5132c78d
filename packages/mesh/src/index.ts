import { supplyStandalone } from '@jarvis/core/internal';
import { standalone } from './standalone.ts';

export type { Diagnostics } from './diagnostics.ts';
export { Mesh, type MeshOptions } from './mesh.ts';

supplyStandalone(standalone);
