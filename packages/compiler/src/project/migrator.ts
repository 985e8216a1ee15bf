// The compiler knows only today's Juvix. This is where `@jvx/migrate` lends it the past.
import type { Diagnostic } from "@jvx/syntax";
import type { Build } from "./build.ts";
import { HostError } from "./host.ts";
import { MemoryHost } from "./memory-host.ts";
import type { Package } from "./package.ts";
import type { ProjectOptions } from "./project.ts";

/** The project that a migrator serves. */
export interface MigratorSite {
  readonly root: string;
  readonly options: ProjectOptions;
  /** The file that keeps migrated dependencies. It is empty, or missing, while there are none. */
  store(): string;
}

/** What a project asks about older code. Each map has texts, by the files that they stand in for. */
export interface Migrator {
  /** The dependencies that were migrated before, unless they have changed since. */
  restore(): ReadonlyMap<string, string>;
  /** Migrates the dependencies after a failure. Gives nothing if that has been done already. */
  mend(
    diagnostics: readonly Diagnostic[],
    build: Build | undefined,
    request: { readonly paths?: readonly string[]; readonly update?: boolean },
  ): ReadonlyMap<string, string> | undefined;
  /** The same diagnostics, with notes on those that come of age. */
  explain(diagnostics: readonly Diagnostic[], build: Build | undefined): readonly Diagnostic[];
  /** What to write for a name that an older library had. */
  adviceOnName(name: string, owner: Package): string | undefined;
  /** The project's own files, as far as `jvx migrate` would change them. */
  rewrite(): readonly { readonly file: string; readonly before: string; readonly after: string }[];
}

/** Lays migrated dependencies over a host. A project that checks, and has none, loads no migrator. */
export class StandIns {
  readonly host: MemoryHost;
  readonly #site: MigratorSite;
  readonly #create: (site: MigratorSite) => Migrator;
  #migrator: Migrator | undefined;

  constructor(site: MigratorSite, create: (site: MigratorSite) => Migrator) {
    this.#site = site;
    this.#create = create;
    this.host = new MemoryHost({}, site.options.host);
  }

  get migrator(): Migrator {
    return (this.#migrator ??= this.#create(this.#site));
  }

  restore(): void {
    if (this.#migrator || this.#hasStore()) this.lay(this.migrator.restore());
  }

  /** Whether that has changed anything. */
  lay(texts: ReadonlyMap<string, string> | undefined): boolean {
    const earlier = this.host.paths();
    if (!texts) return false;
    for (const file of earlier) if (!texts.has(file)) this.host.delete(file);
    for (const [file, text] of texts) this.host.set(file, text);
    return earlier.length + texts.size > 0;
  }

  #hasStore(): boolean {
    try {
      return Boolean(this.#site.options.host.readFile(this.#site.store())?.length);
    } catch (error) {
      if (error instanceof HostError) return false;
      throw error;
    }
  }
}
