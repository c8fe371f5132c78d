import { defineCommand, EXIT } from '../command.ts';
import { count } from '../terminal/format.ts';
import { out } from '../terminal/output.ts';
import { parseAge } from './options.ts';
import { hasStore, JSON_OPTION, withMesh } from './stored-runs.ts';

export const prune = defineCommand({
  summary: 'Remove finished runs, with their events, traces and blobs',
  operands: [],
  options: {
    'older-than': { value: 'AGE', help: 'Required. How long ago they ended at least, such as 30d, 12h or 0s' },
    ...JSON_OPTION,
  },

  async run(_operands, options) {
    const olderThanMs = parseAge(options['older-than']);
    const removed = hasStore() ? await withMesh((mesh) => mesh.runs.prune({ olderThanMs })) : 0;
    if (options.json) out.printJson({ removed });
    else out.print(`Removed ${count(removed, 'run')}.`);
    return EXIT.success;
  },
});
