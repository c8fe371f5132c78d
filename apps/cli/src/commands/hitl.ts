import { defineGroup } from '../command.ts';
import { approve, reject, respond } from '../hitl/decide.ts';
import { list } from '../hitl/list.ts';

export const command = defineGroup('List, approve, reject or answer what agents ask of people', {
  list,
  approve,
  reject,
  respond,
});
