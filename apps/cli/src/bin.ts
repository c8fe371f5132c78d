#!/usr/bin/env node
import { EXIT } from './command.ts';
import { main } from './main.ts';
import { err } from './terminal/output.ts';

const streams = [process.stdout, process.stderr];
// A reader that has left, as `head` does, is no reason to abandon a run.
for (const stream of streams) stream.on('error', () => {});

// Node would exit with 0, as if all had gone well.
process.once('beforeExit', () => {
  err.print(
    "error: Something awaits a promise that can never settle. Look at the agents' module, setup() and teardown().",
  );
  process.exitCode = EXIT.failure;
});

void main(process.argv.slice(2)).then(async (exitCode) => {
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
  // An agent may have left a timer or a socket open.
  process.exit(exitCode);
});
