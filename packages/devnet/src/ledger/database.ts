// One SQLite file, opened so that a commit survives a crash and several processes can share it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { errorCode, reasonOf, temporaryName } from "@jvx/files";
import type Libsql from "libsql";
import { LedgerDamage, LedgerError, messageOf } from "../errors.ts";
import { beginOpening, checkLength, finishOpening, OpenFiles } from "./database-files.ts";
import { applicationId } from "./migrations.ts";

export type Parameter = string | number | Uint8Array | undefined;

/** Longer than any transaction may run. */
const lockTimeoutMs = 60_000;
/** A log that grows beyond this is copied into the file, and starts again at this size. */
const maxLogBytes = 4 * 2 ** 20;

/** Plain `fsync` on macOS leaves the data in the drive's cache. For checkpoints, see `#checkpoint`. */
const settings = `PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON;
                  PRAGMA wal_autocheckpoint = 0; PRAGMA journal_size_limit = ${maxLogBytes}`;

export class Database {
  readonly #file: string;
  readonly #driver: typeof Libsql;
  #connection: Libsql.Database;
  #checkpointer: Libsql.Database | undefined;
  #files: OpenFiles | undefined;
  readonly #statements = new Map<string, Libsql.Statement<unknown[]>>();
  #isInTransaction = false;
  #isClosed = false;

  private constructor(file: string, driver: typeof Libsql) {
    this.#file = file;
    this.#driver = driver;
    this.#connection = new driver(locate(file), { timeout: lockTimeoutMs });
  }

  /** Creates the file if need be, and takes it through the migrations that it has not seen. */
  static async open(file: string, migrations: readonly string[]): Promise<Database> {
    let database: Database;
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      // Node 20 resolves no links if its last `stat` was of a pipe, and would miss a dependency.
      fs.statSync(path.dirname(file));
      // Native code, so it is loaded only by those who keep a ledger on disk.
      const { default: driver } = await import("libsql");
      beginOpening(file);
      database = new Database(path.resolve(file), driver);
    } catch (error) {
      if (error instanceof LedgerError) throw error;
      throw new LedgerError(`cannot open the ledger ${file}: ${reasonOf(error)}`);
    }
    try {
      await database.#prepare(migrations);
      return database;
    } catch (error) {
      database.#connection.close();
      throw database.#explain(error);
    }
  }

  async #prepare(migrations: readonly string[]): Promise<void> {
    // The file is looked at before anything is written, so that a refused one stays as it is.
    const version = this.consistently(() => {
      const found = this.#version(migrations.length);
      const sql = "SELECT * FROM pragma_page_size, pragma_page_count";
      const pages = this.first<Record<"page_size" | "page_count", number>>(sql)!;
      checkLength(this.#file, pages.page_size, pages.page_count);
      return found;
    });
    try {
      await this.#useWriteAheadLog();
      this.execute(settings);
      if (version < migrations.length) this.#migrate(migrations);
    } catch (error) {
      const isReadOnly = messageOf(error).endsWith("a readonly database");
      if (!isReadOnly || version === 0) throw error;
      return this.#useMigratedCopy(migrations);
    }
    finishOpening(this.#file);
    this.#files = new OpenFiles(this.#file);
  }

  #migrate(migrations: readonly string[]): void {
    this.exclusively(() => {
      // Another process may have been quicker.
      for (const step of migrations.slice(this.#version(migrations.length))) this.execute(step);
      this.execute(`PRAGMA application_id = ${applicationId}`);
      this.execute(`PRAGMA user_version = ${migrations.length}`);
    });
  }

  /** An older file that cannot be written is read through a copy, which refuses writes likewise. */
  #useMigratedCopy(migrations: readonly string[]): void {
    const copy = temporaryName(path.join(os.tmpdir(), "ledger"));
    try {
      fs.writeFileSync(copy, "", { flag: "wx", mode: 0o600 });
      this.run("VACUUM INTO ?", copy);
      this.#statements.clear();
      this.#connection.close();
      this.#connection = new this.#driver(copy);
      this.execute("PRAGMA journal_mode = MEMORY");
      this.#migrate(migrations);
      this.execute("PRAGMA query_only = ON");
    } finally {
      // Windows cannot remove a file that is open.
      if (process.platform !== "win32") fs.rmSync(copy, { force: true });
    }
  }

  #version(newest: number): number {
    const { id, version, tables } = this.first<Record<"id" | "version" | "tables", number>>(
      `SELECT application_id AS id, user_version AS version,
              (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_application_id, pragma_user_version`,
    )!;
    if (id !== applicationId && (tables > 0 || version > 0)) {
      throw new LedgerError(`${this.#file} is a database, but not a ledger`);
    }
    if (version <= newest) return version;
    throw new LedgerError(
      `the ledger ${this.#file} has format ${version}, and this jvx reads up to ${newest}: ` +
        "upgrade jvx, or use another data folder",
    );
  }

  /** SQLite does not wait for this lock, which matters when two processes create one ledger. */
  async #useWriteAheadLog(): Promise<void> {
    for (const deadline = Date.now() + lockTimeoutMs; ; await sleep(5 + 20 * Math.random())) {
      try {
        return this.execute("PRAGMA journal_mode = WAL");
      } catch (error) {
        if (Date.now() > deadline || !messageOf(error).endsWith("is locked")) throw error;
      }
    }
  }

  exclusively<T>(work: () => T): T {
    const result = this.#inTransaction("BEGIN IMMEDIATE", () => {
      const value = work();
      // As late as can be, since the files may go while the work runs.
      this.#checkFiles();
      return value;
    });
    if ((this.#files?.logSize ?? 0) > maxLogBytes) this.#checkpoint();
    return result;
  }

  consistently<T>(work: () => T): T {
    if (this.#isInTransaction) return work();
    this.#checkFiles();
    return this.#inTransaction("BEGIN", work);
  }

  #inTransaction<T>(begin: string, work: () => T): T {
    if (this.#isInTransaction) throw new LedgerError("a ledger cannot be written while it checks");
    this.#isInTransaction = true;
    try {
      this.execute(begin);
      const result = work();
      this.execute("COMMIT");
      return result;
    } catch (error) {
      if (!this.#isClosed && this.#connection.inTransaction) this.execute("ROLLBACK");
      throw error;
    } finally {
      this.#isInTransaction = false;
    }
  }

  /**
   * Copies the log into the file. Before 3.51.3, SQLite can lose commits if one connection starts
   * the log again while another begins a checkpoint. So none is automatic, and each is made while
   * we hold the lock that every writer needs; that takes a second connection, since the one in a
   * transaction cannot. The checkpoint of the last connection to close has the file to itself.
   */
  #checkpoint(): void {
    try {
      this.#inTransaction("BEGIN IMMEDIATE", () => {
        this.#checkFiles();
        if (!this.#checkpointer) {
          this.#checkpointer = new this.#driver(this.#file);
          this.#checkpointer.exec(settings);
        }
        this.#checkpointer.exec("PRAGMA wal_checkpoint(PASSIVE)");
        this.#files?.forgetLogSize();
      });
    } catch {
      // As on a full disk. The commits stay in the log, where every connection finds them.
    }
  }

  /** Rows by column name, with undefined for NULL. */
  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    const rows = this.#guard(() => this.#statement(sql).all(withNulls(parameters)));
    return (rows as Record<string, unknown>[]).map(tidied) as Row[];
  }

  first<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    const row = this.#guard(() => this.#statement(sql).get(withNulls(parameters)));
    if (row === undefined) return undefined;
    const { _metadata, ...columns } = row as Record<string, unknown>;
    return tidied(columns) as Row;
  }

  run(sql: string, ...parameters: Parameter[]): void {
    this.#guard(() => this.#statement(sql).run(withNulls(parameters)));
  }

  /** Runs statements that have no parameters, and keeps none of them prepared. */
  execute(sql: string): void {
    this.#guard(() => this.#connection.exec(sql));
  }

  close(): void {
    if (this.#isClosed) return;
    // libsql holds the file until its statements are collected, so SQLite would not checkpoint.
    if (this.#files && fs.existsSync(this.#files.log)) {
      // Closing does not wait for another writer, who will do the same in turn.
      this.#connection.exec("PRAGMA busy_timeout = 0");
      this.#checkpoint();
    }
    this.#statements.clear();
    this.#checkpointer?.close();
    this.#connection.close();
    this.#isClosed = true;
  }

  #statement(sql: string): Libsql.Statement<unknown[]> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#connection.prepare(sql)));
    return statement;
  }

  #checkFiles(): void {
    try {
      if (!this.#isClosed) this.#files?.check();
    } catch (error) {
      throw this.#explain(error);
    }
  }

  #guard<T>(work: () => T): T {
    // libsql would abort the process.
    if (this.#isClosed) throw new LedgerError(`the ledger ${this.#file} has been closed`);
    if (!this.#isInTransaction) this.#checkFiles();
    try {
      return work();
    } catch (error) {
      throw this.#explain(error);
    }
  }

  #explain(error: unknown): LedgerError {
    if (error instanceof LedgerError) return error;
    const isDamage = /^SQLITE_(?:CORRUPT|NOTADB)/.test(errorCode(error) ?? "");
    if (isDamage || /disk image is malformed/.test(messageOf(error))) {
      return new LedgerDamage(`the file is cut short or altered (${messageOf(error)})`, this.#file);
    }
    return new LedgerError(`cannot use the ledger ${this.#file}: ${reasonOf(error)}`);
  }
}

/** A reader needs a log beside the file. Where it cannot make one, it must promise to need none. */
function locate(file: string): string {
  try {
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
  } catch {
    const isComplete = fs.existsSync(file) && !fs.existsSync(`${file}-wal`);
    if (isComplete) return `${pathToFileURL(file).href}?immutable=1`;
  }
  return file;
}

function tidied(row: Record<string, unknown>): unknown {
  for (const name in row) {
    const value = row[name];
    if (value === null) row[name] = undefined;
    else if (typeof value === "object") row[name] = new Uint8Array(value as ArrayBuffer);
  }
  return row;
}

function withNulls(parameters: readonly Parameter[]): unknown[] {
  return parameters.map((parameter) => parameter ?? null);
}
