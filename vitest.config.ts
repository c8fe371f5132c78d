import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['jarvis-source', 'node'] } },
  test: {
    // Many tests wait for processes and sockets, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'default',
          globalSetup: 'scripts/system-packages.ts',
          include: ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'tests/{conformance,packaging,live}/**'],
        },
      },
      { extends: true, test: { name: 'conformance', include: ['tests/conformance/**/*.test.ts'] } },
      { extends: true, test: { name: 'packaging', include: ['tests/packaging/**/*.test.ts'], hookTimeout: 480_000 } },
      { extends: true, test: { name: 'live', include: ['tests/live/**/*.test.ts'] } },
    ],
  },
});
