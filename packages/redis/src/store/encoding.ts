// Between the store's types and what the script takes and gives.
import type {
  InboxMessage,
  JournalRecord,
  Lease,
  RunStatus,
  RunSummary,
  StoredRun,
  Write,
} from '@jarvis/core/internal';
import { count, type Request } from './protocol.ts';
import { shownGraph, shownStep, startedSteps } from './readable-keys.ts';

/** Those of a run's hash that the script reads, with `null` for what is absent. */
export type Fields = (string | null)[];

export function encodeWrite(write: Write): Request {
  const { op } = write;
  switch (op) {
    case 'record':
      return { op, ...encodeLease(write.lease), record: encodeRecord(write.record) };
    case 'events': {
      const { lease, lastId, lines } = write;
      return { op, ...encodeLease(lease), lastId, lines, started: startedSteps(lines) };
    }
    case 'createRun': {
      const { id, workflow, version, requires, parentId, createdAt, input, options } = write.run;
      return {
        op,
        id,
        workflow,
        version: String(version),
        requires: encodeRequires(requires),
        parent: parentId,
        at: String(createdAt),
        input,
        options,
        claimed: write.claimed,
        records: (write.records ?? []).map(encodeRecord),
        graph: shownGraph(write.run, createdAt),
      };
    }
    case 'setStatus': {
      const { lease, status, at, output, error } = write;
      return { op, ...encodeLease(lease), status, at: String(at), output, error };
    }
    case 'redefineRun': {
      const { lease, input, options, requires } = write;
      const graph = shownGraph(write, Date.now());
      return { op, ...encodeLease(lease), input, options, requires: encodeRequires(requires), graph };
    }
    case 'releaseRun':
      return { op, ...encodeLease(write.lease), wakeAt: finite(write.wakeAt), readUpTo: write.readUpTo };
    case 'post':
      return { op, id: write.runId, topicAndValue: JSON.stringify([write.topic, write.value]).slice(1, -1) };
    case 'charge': {
      const accounts = write.accounts.map(({ runId, key, limit }) => ({
        id: runId,
        key,
        limit: write.capped ? finite(limit) : undefined,
      }));
      return { op, accounts, amount: write.amount };
    }
    case 'append':
      return { ...write, keep: count(write.keep) };
    case 'sendMail': {
      const recipient = write.recipient === undefined ? '' : `@${write.recipient}`;
      return { ...write, recipient, capacity: Number(count(write.capacity)) };
    }
    default:
      return write;
  }
}

export function encodeLease({ runId, fence }: Lease): { id: string; fence: number } {
  return { id: runId, fence };
}

export function decodeRecords(texts: string[]): JournalRecord[] {
  const records = texts.map((text) => {
    const end = text.indexOf('\n');
    const record: JournalRecord = JSON.parse(text.slice(0, end));
    record.value = text.slice(end + 1);
    return record;
  });
  return records.sort((a, b) => a.seq - b.seq);
}

export function toMessage([id, topic, value]: [number, string, string]): InboxMessage {
  return { id, topic, value };
}

export function decodeMessages(texts: string[]): InboxMessage[] {
  return texts.map((text) => toMessage(JSON.parse(text)));
}

export function decodeSummary(id: string, fields: Fields): RunSummary {
  const [workflow, version, status, parentId, createdAt, updatedAt, error] = fields;
  return {
    id,
    workflow: workflow as string,
    version: Number(version),
    status: status as RunStatus,
    parentId: parentId ?? undefined,
    createdAt: Number(createdAt),
    updatedAt: Number(updatedAt),
    error: error ?? undefined,
  };
}

export function decodeRun(id: string, fields: Fields): StoredRun {
  const [requires, input, options, output] = fields.slice(-4) as [string, string, string, string | null];
  return { ...decodeSummary(id, fields), requires: JSON.parse(requires), input, options, output: output ?? undefined };
}

function encodeRecord(record: JournalRecord): object {
  const head = JSON.stringify({ ...record, value: undefined });
  return { seq: String(record.seq), text: `${head}\n${record.value}`, shown: shownStep(record) };
}

/** The script parses this again, and could not parse half of a surrogate pair. */
function encodeRequires(requires: readonly string[]): string {
  return JSON.stringify(requires.map((need) => Buffer.from(need).toString()));
}

/** JSON has no infinity. */
function finite(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}
