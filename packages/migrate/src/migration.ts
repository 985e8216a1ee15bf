// A migration knows no old grammar and no old scoping. It asks today's compiler what is wrong with
// a text, lets a rule mend that, and asks again: first until every file parses, and then module by
// module, imports first, until no rule finds anything.
import type { Build, Package, ProjectModule, ProjectOptions } from "@jvx/compiler";
import { Project } from "@jvx/compiler";
import { childPath, parentPath } from "@jvx/compiler/project";
import type { Diagnostic } from "@jvx/syntax";
import { ageOfPins, looksCurrent, olderThan, type Age } from "./age.ts";
import {
  carryChecksum,
  JUVIX_LOCK_FILE,
  JVX_LOCK_FILE,
  raiseLock,
  raisePins,
} from "./description.ts";
import { Draft } from "./draft.ts";
import { earlierOf, type Release } from "./releases.ts";
import { playRound, type Round } from "./round.ts";
import { MODULE_RULES, SYNTAX_RULES } from "./rules/index.ts";
import { applyEdits } from "./source/edits.ts";
import { Module } from "./source/module.ts";
import { Source } from "./source/source.ts";

/** Far more than any text needs. It ends a quarrel between two rules, should there be one. */
const MAX_ROUNDS = 200;

/** What has been learnt of a package's age from the rules that applied to it. */
interface Evidence {
  readonly before?: Release | undefined;
}

export class Migration {
  readonly draft: Draft;
  readonly project: Project;
  /** The files of dependencies that the outcome rests on. */
  readonly inputs = new Set<string>();
  /** The files of the project itself that it has read. */
  readonly ownFiles = new Set<string>();
  readonly #options: ProjectOptions;
  readonly #paths: readonly string[];
  readonly #rewritesProject: boolean;
  /** By the root of each package to which a rule has applied. */
  readonly #evidence = new Map<string, Evidence>();

  /** Dependencies are migrated as far as `paths` import them; the project, only if asked. */
  constructor(
    root: string,
    options: ProjectOptions,
    paths: readonly string[],
    rewritesProject: boolean,
  ) {
    this.draft = new Draft(options.host);
    const host = this.draft.host;
    this.#options = options;
    this.project = new Project(root, { ...options, host, migrator: undefined, onCheck: undefined });
    this.#paths = paths;
    this.#rewritesProject = rewritesProject;
  }

  /** With `update`, dependencies are taken at their newest commits, and not those of the lock file. */
  run({ update = false } = {}): void {
    if (!this.#mendDescriptions(update)) return;
    const { modules } = this.#mendSyntax();
    for (const owner of dependenciesFirst(modules)) {
      if (owner.origin === "project" && !this.#rewritesProject) continue;
      this.#mendPackage(
        owner,
        modules.filter((module) => module.package === owner),
      );
    }
    if (this.#rewritesProject && this.#isFinished(modules)) this.#raisePins();
  }

  /** A dependency's description is found only once that of its dependent can be read. */
  #mendDescriptions(update: boolean): boolean {
    for (;;) {
      const { package: own, diagnostics } = this.project.resolve({ update });
      if (own) return true;
      const files = new Set(
        diagnostics.map(({ file }) => file).filter((it) => it.endsWith(".juvix")),
      );
      const mended = [...files].filter((file) => {
        const before = this.draft.read(file) ?? "";
        if (!this.#mendFile(file, parentPath(file))) return false;
        this.#updateLocks(file, (lock) => this.#carry(lock, file, before));
        return true;
      });
      if (mended.length === 0) return false;
    }
  }

  /** Likewise, the imports of a file may be known only once it parses. */
  #mendSyntax(): Build {
    for (;;) {
      const build = this.project.check(this.#paths);
      const failing = new Set(build.diagnostics.map(({ file }) => file));
      const mended = build.modules.filter(({ file, package: owner }) => {
        if (owner.copyOf !== undefined) return false;
        this.#noteRead(file, owner.root);
        return failing.has(file) && this.#mendFile(file, owner.root);
      });
      if (mended.length === 0) return build;
    }
  }

  #mendFile(file: string, root: string): boolean {
    const isOwn = root === this.project.root;
    const text = isOwn && !this.#rewritesProject ? undefined : this.draft.read(file);
    this.#noteRead(file, root);
    if (text === undefined) return false;
    let source = new Source(file, text, !isOwn);
    for (let count = 0; count < MAX_ROUNDS; count++) {
      const round = playRound(SYNTAX_RULES, source, source);
      if (!round) return count > 0;
      this.#record(round, root);
      source = round.source;
    }
    return false;
  }

  #mendPackage(owner: Package, modules: readonly ProjectModule[]): void {
    const { root } = owner;
    const isOwn = owner.origin === "project";
    if (!isOwn && !this.#evidence.has(root) && !this.#hasErrorsIn(modules)) return;
    const current = new Set(modules.filter((it) => looksCurrent(this.#sourceOf(it))));
    const lock = this.draft.read(childPath(root, JUVIX_LOCK_FILE));
    const pinned = ageOfPins(owner.manifest, lock);
    const stated: Age = !pinned.before && current.size > 0 ? { isCurrent: true } : pinned;
    // The mistakes of a dependency that is not old are for its author to see.
    if (!isOwn && stated.isCurrent) return;

    // What a rule reveals about the age bears on the modules before it, so they are done again.
    const undo = this.draft.mark();
    for (let isSettled = false; !isSettled;) {
      undo();
      const age = olderThan(stated, this.#evidence.get(root)?.before);
      const isMigrating = this.#evidence.has(root);
      const holds = (): boolean =>
        isMigrating === this.#evidence.has(root) &&
        age.before === olderThan(stated, this.#evidence.get(root)?.before).before;
      isSettled = modules.every((module) => {
        this.#mendModule(module, current.has(module) ? { isCurrent: true } : age, holds);
        return holds();
      });
    }
    if (!isOwn && !olderThan(stated, this.#evidence.get(root)?.before).before) undo();
  }

  #mendModule({ file, package: { root } }: ProjectModule, age: Age, holds: () => boolean): void {
    const build = this.project.check([file]);
    const location = build.moduleAt(file);
    const errors = build.diagnostics.filter(({ severity }) => severity === "error");
    if (!location || errors.some(({ code }) => code === "scope/import-cycle")) return;
    const isMigrating = this.#evidence.has(root);
    const areImportsSound = errors.every(
      (it) => it.file === file && it.code !== "scope/missing-module",
    );
    const setting = { build, location, age, isMigrating, areImportsSound };
    let source = this.#sourceOf(location);
    for (let count = 0; count < MAX_ROUNDS && holds(); count++) {
      const round = this.#attempt(() =>
        playRound(MODULE_RULES, new Module(source, setting), source),
      );
      if (!round || round.source.syntaxErrors.length > source.syntaxErrors.length) return;
      this.#record(round, root);
      source = round.source;
    }
  }

  /** The checker gives up on some texts. The check that follows the migration says so. */
  #attempt(play: () => Round | undefined): Round | undefined {
    try {
      return play();
    } catch (error) {
      this.#options.onInternalError?.(error);
      return undefined;
    }
  }

  #record({ rule, places, source }: Round, root: string): void {
    this.draft.write(source.file, source.text, rule.name, places);
    const known = this.#evidence.get(root)?.before;
    this.#evidence.set(root, { before: rule.shows ? earlierOf(known, rule.shows) : known });
  }

  /** Old pins tell the next run to look closely, so they stay while some code could not be read. */
  #isFinished(modules: readonly ProjectModule[]): boolean {
    const hasBegun =
      this.#evidence.has(this.project.root) ||
      modules.some((it) => it.package.origin === "project" && looksCurrent(this.#sourceOf(it)));
    const isBlocking = ({ code }: Diagnostic): boolean =>
      /^(?:syntax|package)\/|missing-module/.test(code);
    return hasBegun && !this.project.check(this.#paths).diagnostics.some(isBlocking);
  }

  #raisePins(): void {
    const { descriptionFile: file, manifest } = this.project;
    const before = file && this.draft.read(file);
    if (!file || !before || !manifest) return;
    this.ownFiles.add(file);
    const edits = raisePins(before, manifest);
    if (edits.length === 0 && !this.#evidence.has(this.project.root)) return;
    if (edits.length > 0) this.draft.write(file, applyEdits(before, edits), "pins", edits.length);
    const raised = this.project.manifest ?? manifest;
    // jvx's own lock file names the pins of Juvix's that it overrides, so those must then stay.
    const isOverridden = this.draft.read(childPath(this.project.root, JVX_LOCK_FILE)) !== undefined;
    this.#updateLocks(file, (lock) =>
      this.#carry(raiseLock(lock, isOverridden ? manifest : raised), file, before),
    );
  }

  #carry(lock: string, description: string, before: string): string {
    return carryChecksum(lock, this.draft.host, before, this.draft.read(description) ?? "");
  }

  #updateLocks(description: string, update: (lock: string) => string): void {
    const root = parentPath(description);
    for (const file of [JUVIX_LOCK_FILE, JVX_LOCK_FILE].map((name) => childPath(root, name))) {
      const lock = this.draft.read(file);
      this.#noteRead(file, root);
      if (lock !== undefined) this.draft.write(file, update(lock));
    }
  }

  #noteRead(file: string, root: string): void {
    if (root === this.project.root) return void this.ownFiles.add(file);
    this.inputs.add(file);
    for (const name of ["Package.juvix", "juvix.yaml"]) this.inputs.add(childPath(root, name));
  }

  #hasErrorsIn(modules: readonly ProjectModule[]): boolean {
    const files = modules.map(({ file }) => file);
    return this.project.check(files).diagnostics.some(({ file }) => files.includes(file));
  }

  #sourceOf({ file, package: { origin } }: ProjectModule): Source {
    return new Source(file, this.draft.read(file) ?? "", origin !== "project");
  }
}

/** The packages of some modules, each after those that it depends on. */
function dependenciesFirst(modules: readonly ProjectModule[]): Package[] {
  const wanted = new Set(modules.map((module) => module.package));
  const seen = new Set<Package>();
  const visit = (owner: Package): Package[] => {
    if (seen.has(owner)) return [];
    seen.add(owner);
    return [...owner.dependencies.flatMap(visit), owner];
  };
  return [...wanted].flatMap(visit).filter((it) => wanted.has(it) && it.copyOf === undefined);
}
