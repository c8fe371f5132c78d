import type { Database } from './database.ts';
import { UNFINISHED } from './run-table.ts';
import { rowsOf } from './schema.ts';

/** Removes finished runs with all that belongs to them, and gives their ids. */
export function pruneRuns(db: Database, namespace: string, before: number, limit: number): string[] {
  const runs = db.all<{ number: number; id: string }>(
    `SELECT number, id FROM runs AS old
     WHERE namespace = ? AND status IN ('completed', 'failed', 'cancelled') AND updated_at < ? AND owner IS NULL
       AND NOT EXISTS (SELECT 1 FROM runs WHERE number = old.root AND ${UNFINISHED})
       AND NOT EXISTS (SELECT 1 FROM runs WHERE root = coalesce(old.root, old.number) AND ${UNFINISHED})
     LIMIT ?`,
    namespace,
    before,
    limit,
  );
  for (const { number, id } of runs) {
    db.run('DELETE FROM runs WHERE number = ?', number);
    for (const table of ['records', 'events'])
      db.run(`DELETE FROM ${table} WHERE id BETWEEN ? AND ?`, ...rowsOf(number));
    for (const table of ['inputs', 'outputs', 'inbox']) db.run(`DELETE FROM ${table} WHERE run = ?`, number);
    for (const table of ['accounts', 'documents', 'logs']) {
      db.run(`DELETE FROM ${table} WHERE namespace = ? AND run_id = ?`, namespace, id);
    }
  }
  return runs.map((run) => run.id);
}
