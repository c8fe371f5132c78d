import { basename } from 'node:path';
import { buildDistribution } from './distribution/build.js';

// npm runs `prepare` both to pack and to install from git. pnpm runs it on every workspace install too, where nothing
// should be built, so there `prepack` builds. The user agent cannot tell them apart: under npx, pnpm keeps npm's.
const byPnpm = basename(process.env.npm_execpath ?? '').startsWith('pnpm');
const idleEvent = byPnpm ? 'prepare' : 'prepack';

if (process.env.npm_lifecycle_event !== idleEvent) buildDistribution();
