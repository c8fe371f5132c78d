import { defineGroup } from '../command.ts';
import { cancel } from '../runs/cancel.ts';
import { fork, retry } from '../runs/go-again.ts';
import { list } from '../runs/list.ts';
import { prune } from '../runs/prune.ts';
import { show } from '../runs/show.ts';

export const command = defineGroup('List, show, cancel, retry, fork or prune runs', {
  list,
  show,
  cancel,
  retry,
  fork,
  prune,
});
