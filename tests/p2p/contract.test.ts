import { transportContract } from '@jarvis/testing/contracts';
import { test } from 'vitest';
import { MAX_FRAME_BYTES } from '../../packages/p2p/src/wire/frames.ts';
import { SECRET, transportWith } from './nodes.ts';

const contract = transportContract({
  largeFrameBytes: 1024 * 1024,
  tooLargeFrameBytes: MAX_FRAME_BYTES + 1,
  prepare() {
    let seed: { nodeId: string } | undefined;
    return ({ namespace, name }) => {
      const transport = transportWith({ namespace, nodeName: name, meshSecret: SECRET, seedNodes: seed?.nodeId });
      seed ??= transport;
      return transport;
    };
  },
});

for (const { name, run } of contract) test(name, run);
