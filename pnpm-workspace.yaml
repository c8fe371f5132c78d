packages:
  - packages/*
  - apps/*
  - examples/*
  - tests
  - bench

# Lets `pnpm start` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install
# Scripts run on the pinned Node, so optional binaries are chosen for it, not for the Node that started pnpm.
nodeVersion: 24.21.0
shellEmulator: true
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - isolated-vm
  - esbuild
  - protobufjs
  - msgpackr-extract
  - zeromq
