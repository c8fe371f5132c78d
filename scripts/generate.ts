// Writes what is derived from the packages. The tests in tests/repository fail while any of it is out of date.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, readPackages, root } from './distribution/workspace.js';
import { referencePages } from './reference-pages.ts';
import { deriveRootManifest } from './root-manifest.ts';

const manifest = { ...readManifest(root), ...deriveRootManifest(readPackages().map((one) => one.manifest)) };
const files = { 'package.json': `${JSON.stringify(manifest, null, 2)}\n`, ...referencePages() };

for (const [path, content] of Object.entries(files)) writeFileSync(join(root, path), content);
