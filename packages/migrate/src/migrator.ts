// A dependency cannot be edited, so its migrated texts are kept in the build directory, and stand
// in for its files. They keep every line where it was, so a place in one is a place in the original.
import type { Build, Migrator, MigratorSite } from "@jvx/compiler";
import { HostError } from "@jvx/compiler";
import { childPath, parentPath, segmentsBelow } from "@jvx/compiler/project";
import type { Diagnostic } from "@jvx/syntax";
import { pointToMigration } from "./advice.ts";
import { readBytes } from "./draft.ts";
import { adviceOnName } from "./hints.ts";
import { migrate } from "./migrate.ts";
import { Migration } from "./migration.ts";

const FORMAT = 1;

/** The outcome of migrating a project's dependencies. */
interface Outcome {
  /** The digest of each file that was read, or "" if it was missing. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly texts: Readonly<Record<string, string>>;
}

/**
 * For `ProjectOptions.migrator`: with it, a project builds on older dependencies, and says which of
 * its own errors `jvx migrate` would mend.
 *
 * @example
 * const project = new Project("/app", { host, libraries, migrator: createMigrator });
 */
export function createMigrator(site: MigratorSite): Migrator {
  return new DependencyMigrator(site);
}

class DependencyMigrator implements Migrator {
  readonly adviceOnName = adviceOnName;
  readonly #site: MigratorSite;
  #outcome: Outcome | undefined;

  constructor(site: MigratorSite) {
    this.#site = site;
  }

  restore(): ReadonlyMap<string, string> {
    this.#outcome =
      this.#ifCurrent(this.#outcome) ?? this.#ifCurrent(this.#load(this.#site.store()));
    return new Map(Object.entries(this.#outcome?.texts ?? {}));
  }

  mend(
    diagnostics: readonly Diagnostic[],
    build: Build | undefined,
    { paths = [], update = false }: Parameters<Migrator["mend"]>[2],
  ): ReadonlyMap<string, string> | undefined {
    const suspects = this.#suspects(diagnostics, build);
    const covers = (outcome: Outcome | undefined): boolean =>
      suspects.every((file) => outcome !== undefined && Object.hasOwn(outcome.inputs, file));
    if (covers(this.#outcome)) return undefined;
    const examined = this.#ifCurrent(this.#load(this.#examinedFile));
    if (covers(examined)) return void (this.#outcome ??= examined);

    const { root, options } = this.#site;
    const migration = new Migration(root, options, [root, ...paths], false);
    migration.run({ update });
    const outcome: Outcome = {
      inputs: Object.fromEntries(
        [...migration.inputs, ...suspects].map((it) => [it, this.#digestOf(it)]),
      ),
      texts: Object.fromEntries(migration.draft.changes.map(({ file, after }) => [file, after])),
    };
    const isEmpty = Object.keys(outcome.texts).length === 0;
    // A store that has anything in it is read by every command, so an empty outcome is kept apart.
    this.#save(isEmpty ? this.#examinedFile : this.#site.store(), outcome);
    if (isEmpty && readBytes(options.host, this.#site.store())) this.#save(this.#site.store());
    this.#outcome = outcome;
    return new Map(Object.entries(outcome.texts));
  }

  explain(diagnostics: readonly Diagnostic[], build: Build | undefined): readonly Diagnostic[] {
    const isOwn = (file: string): boolean => this.#isOwn(file, build);
    const note =
      "this dependency was written for an older Juvix, and is shown as jvx has migrated it";
    return this.#advise(diagnostics, build, isOwn).map((it) =>
      Object.hasOwn(this.#outcome?.texts ?? {}, it.file)
        ? { ...it, notes: [...(it.notes ?? []), note] }
        : it,
    );
  }

  rewrite(): ReturnType<Migrator["rewrite"]> {
    return migrate(this.#site.root, this.#site.options).changes;
  }

  /** Advice is an extra, and a fault in it must not cost the user their errors. */
  #advise(
    diagnostics: readonly Diagnostic[],
    build: Build | undefined,
    isOwn: (file: string) => boolean,
  ): readonly Diagnostic[] {
    const { host, onInternalError } = this.#site.options;
    try {
      return pointToMigration(diagnostics, host, build, isOwn);
    } catch (error) {
      onInternalError?.(error);
      return diagnostics;
    }
  }

  /** A dependency may be at fault for its own errors, and for a name that it no longer exports. */
  #suspects(diagnostics: readonly Diagnostic[], build: Build | undefined): string[] {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const isForeign = (file: string): boolean =>
      /\.juvix(?:\.md)?$/.test(file) && !file.startsWith("jvx:") && !this.#isOwn(file, build);
    const failing = errors.map(({ file }) => file).filter(isForeign);
    const isWorthwhile = failing.length > 0 || errors.some(({ code }) => code.startsWith("scope/"));
    return isWorthwhile ? [...failing, ...(build?.files.filter(isForeign) ?? [])] : [];
  }

  #isOwn(file: string, build: Build | undefined): boolean {
    const { root } = this.#site;
    const origin = build?.moduleAt(file)?.package.origin;
    if (origin) return origin === "project" || origin === "description";
    const isDescription = file.endsWith("/Package.juvix");
    return isDescription ? parentPath(file) === root : segmentsBelow(root, file) !== undefined;
  }

  get #examinedFile(): string {
    return childPath(parentPath(this.#site.store()), "examined");
  }

  get #stamp(): string {
    return `jvx-migrated ${FORMAT} ${this.#site.options.libraries.version}`;
  }

  #digestOf(file: string): string {
    const { host } = this.#site.options;
    const bytes = readBytes(host, file);
    return bytes ? host.digest(bytes) : "";
  }

  #ifCurrent(outcome: Outcome | undefined): Outcome | undefined {
    const inputs = Object.entries(outcome?.inputs ?? {});
    return inputs.every(([file, digest]) => this.#digestOf(file) === digest) ? outcome : undefined;
  }

  /** A store of another build of jvx, or a damaged one, is as good as none. */
  #load(file: string): Outcome | undefined {
    const { host, usesCache = true } = this.#site.options;
    const bytes = usesCache ? readBytes(host, file) : undefined;
    const [head, body = ""] = new TextDecoder().decode(bytes).split("\n");
    return head === `${this.#stamp} ${host.digest(body)}`
      ? (JSON.parse(body) as Outcome)
      : undefined;
  }

  #save(file: string, outcome?: Outcome): void {
    const { host, usesCache = true } = this.#site.options;
    const body = JSON.stringify(outcome);
    try {
      if (usesCache)
        host.writeFile(file, outcome ? `${this.#stamp} ${host.digest(body)}\n${body}` : "");
    } catch (error) {
      // In a folder that cannot be written, each command migrates anew.
      if (!(error instanceof HostError)) throw error;
    }
  }
}
