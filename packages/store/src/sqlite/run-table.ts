import {
  type DueRuns,
  type Lease,
  type NewRun,
  positionOfCursor,
  type RunQuery,
  type RunSummary,
  type StoredRun,
  storeRefusals,
  type Write,
} from '@jarvis/core/internal';
import type { Database, SqlValue } from './database.ts';

type Nullable<T> = { [Key in keyof T]-?: undefined extends T[Key] ? NonNullable<T[Key]> | null : T[Key] };
type SummaryRow = Nullable<RunSummary> & { number: number };
type RunRow = SummaryRow & { requires: string; input: string; options: string; output: string | null };

const SUMMARY = `number, id, workflow, version, status, parent_id AS parentId, created_at AS createdAt,
  updated_at AS updatedAt, error`;
export const UNFINISHED = "status IN ('running', 'waiting')";

/** The runs of one namespace: their state, their owner, and when they are due. */
export class RunTable {
  readonly #db: Database;
  readonly #namespace: string;
  readonly #ownerId: string;
  readonly #checkedLeases = new Map<Lease, number>();

  constructor(db: Database, namespace: string, ownerId: string) {
    this.#db = db;
    this.#namespace = namespace;
    this.#ownerId = ownerId;
  }

  forgetCheckedLeases(): void {
    this.#checkedLeases.clear();
  }

  numberOf(id: string): number | undefined {
    const sql = 'SELECT number FROM runs WHERE namespace = ? AND id = ?';
    return this.#db.get<{ number: number }>(sql, this.#namespace, id)?.number;
  }

  /** The run's number, if the lease still holds. Checked once for each transaction. */
  held(lease: Lease): number {
    const number =
      this.#checkedLeases.get(lease) ??
      this.#db.get<{ number: number }>(
        'SELECT number FROM runs INDEXED BY runs_by_id WHERE namespace = ? AND id = ? AND fence = ? AND owner = ?',
        this.#namespace,
        lease.runId,
        lease.fence,
        this.#ownerId,
      )?.number;
    if (number === undefined) {
      throw storeRefusals.leaseLost(lease.runId);
    }
    this.#checkedLeases.set(lease, number);
    return number;
  }

  create(run: NewRun, claimed: boolean): number {
    const number = this.#db.insert(
      `INSERT INTO runs (namespace, id, workflow, version, requires, parent_id, root, status, owner, fence, wake_at,
                         created_at, updated_at)
       VALUES (?, ?, ?, ?, ?, ?, ?, 'running', ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
      this.#namespace,
      run.id,
      run.workflow,
      run.version,
      JSON.stringify(run.requires),
      run.parentId ?? null,
      run.parentId === undefined ? null : this.#rootOf(run.parentId),
      claimed ? this.#ownerId : null,
      claimed ? 1 : 0,
      claimed ? null : 0,
      run.createdAt,
      run.createdAt,
    );
    if (number === undefined) throw storeRefusals.runExists(run.id);
    this.#db.run('INSERT INTO inputs VALUES (?, ?, ?)', number, run.options, run.input);
    return number;
  }

  setStatus({ lease, status, at, output, error }: Extract<Write, { op: 'setStatus' }>): void {
    const number = this.held(lease);
    this.#db.run(
      'UPDATE runs SET status = ?, updated_at = ?, error = ? WHERE number = ?',
      status,
      at,
      error ?? null,
      number,
    );
    if (output === undefined) this.#db.run('DELETE FROM outputs WHERE run = ?', number);
    else this.#db.run('INSERT OR REPLACE INTO outputs VALUES (?, ?)', number, output);
  }

  redefine({ lease, input, options, requires }: Extract<Write, { op: 'redefineRun' }>): void {
    const number = this.held(lease);
    this.#db.run('UPDATE runs SET requires = ? WHERE number = ?', JSON.stringify(requires), number);
    this.#db.run('UPDATE inputs SET options = ?, input = ? WHERE run = ?', options, input, number);
  }

  /** While a run is held, `wake_at` is set only by a message that its owner has not read. */
  release(lease: Lease, wakeAt: number | undefined): void {
    this.#db.run(
      `UPDATE runs SET owner = NULL, wake_at = CASE WHEN ${UNFINISHED} THEN coalesce(wake_at, ?) END WHERE number = ?`,
      wakeAt ?? null,
      this.held(lease),
    );
    this.forgetCheckedLeases();
  }

  claim(id: string, isAlive: (ownerId: string) => boolean): { lease: Lease; orphaned: boolean } | undefined {
    const row = this.#db.get<{ number: number; owner: string | null; fence: number; orphaned: number }>(
      'SELECT number, owner, fence, orphaned FROM runs WHERE namespace = ? AND id = ?',
      this.#namespace,
      id,
    );
    const heldByOther = row?.owner != null && row.owner !== this.#ownerId;
    if (!row || (heldByOther && isAlive(row.owner as string))) return undefined;
    const sql = 'UPDATE runs SET owner = ?, fence = fence + 1, orphaned = 0, wake_at = NULL WHERE number = ?';
    this.#db.run(sql, this.#ownerId, row.number);
    this.forgetCheckedLeases();
    return { lease: { runId: id, fence: row.fence + 1 }, orphaned: heldByOther || row.orphaned === 1 };
  }

  /** In every namespace. */
  releaseAllOf(ownerId: string): void {
    const sql = `UPDATE runs SET owner = NULL, orphaned = ${UNFINISHED}, wake_at = CASE WHEN ${UNFINISHED} THEN 0 END
                 WHERE owner = ?`;
    this.#db.run(sql, ownerId);
    this.forgetCheckedLeases();
  }

  due(now: number, offers: readonly string[], limit: number): DueRuns {
    const ids = (rows: { id: string }[]): string[] => rows.map((row) => row.id);
    const sleeping = 'FROM runs INDEXED BY runs_by_wake WHERE namespace = ? AND wake_at IS NOT NULL AND owner IS NULL';
    const unowned = this.#db.all<{ id: string }>(
      `SELECT id ${sleeping} AND wake_at <= ? AND NOT EXISTS (
         SELECT 1 FROM json_each(requires) AS need WHERE need.value NOT IN (SELECT value FROM json_each(?))
       ) ORDER BY wake_at LIMIT ?`,
      this.#namespace,
      now,
      JSON.stringify(offers),
      limit,
    );
    const nudged = this.#db.all<{ id: string }>('SELECT id FROM runs WHERE owner = ? AND wake_at = 0', this.#ownerId);
    const next = this.#db.get<{ at: number }>(
      `SELECT wake_at AS at ${sleeping} AND wake_at > ? ORDER BY wake_at LIMIT 1`,
      this.#namespace,
      now,
    );
    return { unowned: ids(unowned), nudged: ids(nudged), nextAt: next?.at };
  }

  get(id: string): StoredRun | undefined {
    const row = this.#db.get<RunRow>(
      `SELECT ${SUMMARY}, requires, input, options, output
       FROM runs JOIN inputs ON inputs.run = number LEFT JOIN outputs ON outputs.run = number
       WHERE namespace = ? AND id = ?`,
      this.#namespace,
      id,
    );
    if (!row) return undefined;
    const { input, options } = row;
    return { ...toSummary(row), requires: JSON.parse(row.requires), input, options, output: row.output ?? undefined };
  }

  list({ status, workflow, parentId, limit, after }: RunQuery): { items: RunSummary[]; next?: string } {
    const filters = Object.entries<SqlValue | undefined>({
      'status = ?': status,
      'workflow = ?': workflow,
      'parent_id = ?': parentId,
      'number < ?': after === undefined ? undefined : positionOfCursor(after),
    }).filter((filter): filter is [string, SqlValue] => filter[1] !== undefined);
    // Left to itself, SQLite would read the whole namespace through an index and then sort it.
    const index = parentId ? 'INDEXED BY runs_by_parent' : status ? 'INDEXED BY runs_by_status' : 'NOT INDEXED';
    const rows = this.#db.all<SummaryRow>(
      `SELECT ${SUMMARY} FROM runs ${index} WHERE ${['namespace = ?', ...filters.map(([sql]) => sql)].join(' AND ')}
       ORDER BY number DESC LIMIT ?`,
      this.#namespace,
      ...filters.map(([, value]) => value),
      limit + 1,
    );
    const page = rows.slice(0, limit);
    return { items: page.map(toSummary), next: rows.length > limit ? String(page.at(-1)?.number) : undefined };
  }

  #rootOf(parentId: string): number | null {
    const sql = 'SELECT coalesce(root, number) AS root FROM runs WHERE namespace = ? AND id = ?';
    return this.#db.get<{ root: number }>(sql, this.#namespace, parentId)?.root ?? null;
  }
}

function toSummary({ id, workflow, version, status, parentId, createdAt, updatedAt, error }: SummaryRow): RunSummary {
  return {
    id,
    workflow,
    version,
    status,
    parentId: parentId ?? undefined,
    createdAt,
    updatedAt,
    error: error ?? undefined,
  };
}
