// Copies of a ledger, kept by name beside it. The ledger's own file is never replaced: its rows
// are, in one transaction, so that a node that has it open sees the old state or the new one.
import fs from "node:fs";
import path from "node:path";
import { reasonOf, temporaryName } from "@jvx/files";
import { LedgerDamage, LedgerError } from "../errors.ts";
import { fileEndings } from "./database-files.ts";
import { Database } from "./database.ts";
import { migrations } from "./migrations.ts";
import { ledgerFile } from "./sqlite-store.ts";

/** A copy that `saveLedger` has made. */
export interface SavedLedger {
  readonly name: string;
  readonly file: string;
  /** When it was saved, in milliseconds since 1970. */
  readonly time: number;
  readonly bytes: number;
}

/** What `restoreLedger` or `resetLedger` had to do besides. */
export interface Replacement {
  /** Where the ledger's file has been moved, if it was too damaged to be changed in place. */
  readonly setAside: string | undefined;
}

const namePattern = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,59}$/u;

function savedFile(directory: string, name: string): string {
  if (namePattern.test(name)) return path.join(directory, "saved", `${name}.db`);
  throw new LedgerError(
    `${JSON.stringify(name)} cannot name a saved ledger: use up to 60 letters, digits, _, . and -`,
  );
}

function describeSaved(name: string, file: string): SavedLedger {
  const { mtimeMs, size } = fs.statSync(file);
  return { name, file, time: Math.round(mtimeMs), bytes: size };
}

/** The copies that are kept in a data folder, oldest first. */
export function savedLedgers(directory: string): SavedLedger[] {
  const folder = path.join(directory, "saved");
  return (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
    .map((file) => /^(.*)\.db$/.exec(file)?.[1] ?? "")
    .filter((name) => namePattern.test(name))
    .map((name) => describeSaved(name, savedFile(directory, name)))
    .sort((left, right) => left.time - right.time);
}

function requireSaved(directory: string, name: string): string {
  const file = savedFile(directory, name);
  if (fs.existsSync(file)) return file;
  const names = savedLedgers(directory).map((saved) => saved.name);
  const others = names.length === 0 ? "" : `; there are: ${names.join(", ")}`;
  throw new LedgerError(`no ledger has been saved as \`${name}\`${others}`);
}

async function using<T>(file: string, work: (database: Database) => T): Promise<T> {
  const database = await Database.open(file, migrations);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** Lends a hidden name beside a file, and removes whatever SQLite has left under it. */
async function withScratch<T>(beside: string, work: (file: string) => Promise<T>): Promise<T> {
  const file = temporaryName(beside);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return await work(file);
  } catch (error) {
    const message = reasonOf(error).replaceAll(file, beside);
    throw new LedgerError(
      error instanceof LedgerError ? message : `cannot use ${beside}: ${message}`,
    );
  } finally {
    for (const end of [...fileEndings, "-journal"]) {
      if (fs.existsSync(file + end)) fs.rmSync(file + end);
    }
  }
}

/**
 * Keeps a copy of the ledger as it is now. Others may go on using it meanwhile.
 * @throws LedgerError if the name is taken, unless `overwrite` is set.
 */
export async function saveLedger(
  directory: string,
  name: string,
  { overwrite = false }: { readonly overwrite?: boolean | undefined } = {},
): Promise<SavedLedger> {
  const file = savedFile(directory, name);
  if (!overwrite && fs.existsSync(file)) {
    throw new LedgerError(`a ledger has already been saved as \`${name}\``);
  }
  await withScratch(file, async (scratch) => {
    await using(ledgerFile(directory), (ledger) => ledger.run("VACUUM INTO ?", scratch));
    const descriptor = fs.openSync(scratch, "r+");
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(scratch, file);
  });
  return describeSaved(name, file);
}

/**
 * Makes the ledger what it was when it was saved, whole or not at all. The copy stays as it is.
 * @throws LedgerError if there is no such copy, or it is damaged.
 */
export async function restoreLedger(directory: string, name: string): Promise<Replacement> {
  const file = requireSaved(directory, name);
  return withScratch(file, async (scratch) => {
    fs.copyFileSync(file, scratch, fs.constants.COPYFILE_FICLONE);
    fs.chmodSync(scratch, 0o600);
    await checkAndMigrate(scratch, name);
    return replaceLedger(directory, (ledger) => {
      ledger.run("ATTACH ? AS saved", scratch);
      replaceRows(ledger, (table) => `INSERT INTO main."${table}" SELECT * FROM saved."${table}"`);
      ledger.execute("DETACH saved");
    });
  });
}

async function checkAndMigrate(file: string, name: string): Promise<void> {
  try {
    const verdict = await using(file, (copy) => copy.first<object>("PRAGMA quick_check(1)"));
    const [problem] = Object.values(verdict ?? {});
    if (problem !== "ok") throw new LedgerDamage("the file has been altered");
  } catch (error) {
    if (!(error instanceof LedgerDamage)) throw error;
    throw new LedgerError(`the ledger that was saved as \`${name}\` is damaged: ${error.problem}`);
  }
}

/** Empties the ledger: its history, blocks, intents and keyed storage. Saved copies stay. */
export function resetLedger(directory: string): Promise<Replacement> {
  return replaceLedger(directory, (ledger) => replaceRows(ledger, () => ""));
}

async function replaceLedger(
  directory: string,
  replace: (ledger: Database) => void,
): Promise<Replacement> {
  const file = ledgerFile(directory);
  try {
    await using(file, replace);
    return { setAside: undefined };
  } catch (error) {
    if (!(error instanceof LedgerDamage)) throw error;
  }
  const setAside = path.join(directory, `damaged-${Date.now()}.db`);
  // The file goes last, since a log that was left would be taken for that of the new one.
  for (const ending of fileEndings.toReversed()) {
    if (fs.existsSync(file + ending)) fs.renameSync(file + ending, setAside + ending);
  }
  await using(file, replace);
  return { setAside };
}

/** @throws LedgerError if there is no such copy. */
export function deleteSavedLedger(directory: string, name: string): void {
  fs.rmSync(requireSaved(directory, name));
}

function replaceRows(ledger: Database, fill: (table: string) => string): void {
  // The rows agree with each other once all are in place, so nothing should react to single ones.
  ledger.execute("PRAGMA foreign_keys = OFF");
  ledger.exclusively(() => {
    const named = (type: string): Record<"name" | "sql", string>[] =>
      ledger.all(
        "SELECT name, sql FROM main.sqlite_schema WHERE type = ? AND name NOT GLOB 'sqlite_*'",
        type,
      );
    const triggers = named("trigger");
    for (const { name } of triggers) ledger.execute(`DROP TRIGGER main."${name}"`);
    for (const { name } of named("table")) {
      ledger.execute(`DELETE FROM main."${name}"; ${fill(name)}`);
    }
    for (const { sql } of triggers) ledger.execute(sql);
  });
}
