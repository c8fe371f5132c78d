export type { Diagnostics } from './diagnostics.ts';
export { Mesh, type MeshOptions } from './mesh.ts';
