import { resolveSettings } from '@jarvis/core/internal';
import { Mesh } from '@jarvis/mesh';
import { onShutdownSignal } from '@jarvis/mesh/internal';
import { addModule } from '../agents-module/add-module.ts';
import { isClustered } from '../cluster/mesh-options.ts';
import { defineCommand, EXIT, usageError } from '../command.ts';
import { err, out, warn } from '../terminal/output.ts';
import { yellow } from '../terminal/text.ts';
import { describeLoneliness, describeWorker } from '../worker/describe.ts';

export const command = defineCommand({
  summary: 'Run a node that serves agents and workflows until it is stopped',
  operands: [],
  options: {
    agents: { value: 'MODULE', help: 'Required. The file that exports the agents, workflows and tools' },
    verbose: { help: 'Also log nodes as they come and go, and show the stack of an error' },
  },

  async run(_operands, { agents: file, verbose }) {
    if (file === undefined) throw usageError('--agents is missing. Name the file that exports the agents.');
    const settings = resolveSettings();
    const isLouder = verbose && !['trace', 'debug'].includes(settings.logLevel);
    // Taking up work is what a worker is for, whatever the app's own processes are set to do.
    const mesh = new Mesh({ resume: true, logLevel: isLouder ? 'info' : undefined });
    const workflows = await addModule(mesh, file);
    if (!isClustered(settings)) warn(describeLoneliness(settings));

    const stopListening = onShutdownSignal((signal) => {
      const limit = `for up to ${settings.drainTimeoutMs / 1000} s`;
      if (!isLouder)
        err.print(yellow(`${signal}: finishing the steps in flight, ${limit}. Send it again to exit at once.`));
    });
    const announce = async (): Promise<void> => {
      await mesh.start();
      out.printAll(describeWorker(mesh.getDiagnostics(), workflows));
    };
    await Promise.all([announce(), mesh.runForever()]).finally(stopListening);
    out.print('Stopped.');
    return EXIT.success;
  },
});
