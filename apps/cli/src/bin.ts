#!/usr/bin/env node
import { main } from './main.ts';

const streams = [process.stdout, process.stderr];
// A reader that has left, as `head` does, is no reason to abandon a run.
for (const stream of streams) stream.on('error', () => {});

void main(process.argv.slice(2)).then(async (exitCode) => {
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  // An agent may have left a timer or a socket open.
  process.exit(exitCode);
});
