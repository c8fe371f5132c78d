import { didYouMean, resolveSettings } from '@jarvis/core/internal';
import { serveSandbox } from '@jarvis/sandbox/internal';
import { defineCommand, EXIT, usageError } from '../command.ts';
import { out, warn } from '../terminal/output.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'];
const LOOPBACK = /^http:\/\/(?:127\.|\[::1\])/;

export const command = defineCommand({
  summary: 'Run generated code for other machines. It needs SANDBOX_API_KEY',
  operands: ['serve'],
  options: {
    port: { value: 'PORT', help: 'The port, 8790 by default. 0 takes a free one' },
    host: { value: 'ADDRESS', help: 'The address to listen on, 127.0.0.1 by default' },
    'max-connections': { value: 'COUNT', help: 'How many executions may be running or waiting, 64 by default' },
  },

  async run([action = ''], { port = '8790', host, 'max-connections': most }) {
    if (action !== 'serve') throw usageError(`There is no action "${action}".${didYouMean(action, ['serve'])}`);
    const options = {
      host,
      port: wholeNumber('--port', port, 0, 65_535),
      maxConnections: most === undefined ? undefined : wholeNumber('--max-connections', most, 1, 10_000),
    };
    const server = await serveSandbox(resolveSettings(), options);
    const stopping = firstSignal();
    out.print(`The sandbox listens on ${server.url}, and runs code on ${server.engine}.`);
    if (!LOOPBACK.test(server.url)) warn('The key and the code travel unencrypted. Put a proxy with TLS in front.');
    await stopping;
    out.print('Stopping once running code has finished. Press Ctrl+C to stop now.');
    await server.close();
    return EXIT.success;
  },
});

/** A second signal ends the process, as it would by default. */
function firstSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

function wholeNumber(option: string, typed: string, least: number, most: number): number {
  if (/^\d+$/.test(typed) && Number(typed) >= least && Number(typed) <= most) return Number(typed);
  throw usageError(`${option} must be a whole number from ${least} to ${most}, but is "${typed}".`);
}
