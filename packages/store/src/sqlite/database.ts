import { createRequire } from 'node:module';
import { JarvisError, messageOf } from '@jarvis/core/internal';

export type SqlValue = string | number | null;

interface Statement {
  run(...values: SqlValue[]): { changes: number | bigint; lastInsertRowid: number | bigint };
  get(...values: SqlValue[]): unknown;
  all(...values: SqlValue[]): unknown[];
}

interface Connection {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  close(): void;
}

type Driver = new (path: string) => Connection;

/** A SQLite connection that prepares each statement once. */
export class Database {
  readonly #connection: Connection;
  readonly #statements = new Map<string, Statement>();

  constructor(path: string) {
    driver ??= builtInDriver() ?? libsqlDriver();
    this.#connection = new driver(path);
  }

  exec(sql: string): void {
    this.#connection.exec(sql);
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...values: SqlValue[]): number {
    return Number(this.#prepare(sql).run(...values).changes);
  }

  /** Gives the new row's id, or `undefined` if a conflict clause left it out. */
  insert(sql: string, ...values: SqlValue[]): number | undefined {
    const { changes, lastInsertRowid } = this.#prepare(sql).run(...values);
    return changes ? Number(lastInsertRowid) : undefined;
  }

  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined {
    return this.#prepare(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.#prepare(sql).all(...values) as Row[];
  }

  close(): void {
    this.#statements.clear();
    this.#connection.close();
  }

  #prepare(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#connection.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }
}

/** The two drivers number their errors differently, but both pass on SQLite's own words. */
export function isBusy(error: unknown): boolean {
  return /database (table )?is locked/.test(messageOf(error));
}

let driver: Driver | undefined;

function builtInDriver(): Driver | undefined {
  // Loading the module warns that it is experimental, which our users can do nothing about.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return process.getBuiltinModule('node:sqlite')?.DatabaseSync;
  } finally {
    process.emitWarning = emitWarning;
  }
}

function libsqlDriver(): Driver {
  try {
    return createRequire(import.meta.url)('libsql');
  } catch (cause) {
    throw new JarvisError(
      'STORE_UNAVAILABLE',
      `Node ${process.version} has no built-in SQLite, and the optional package "libsql" did not load. ` +
        'Use Node 22.13 or later, or run `npm install libsql`.',
      { cause },
    );
  }
}
