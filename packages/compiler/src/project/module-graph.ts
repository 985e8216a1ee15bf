// Walks the imports from some modules, and checks each module after those that it imports.
// A result is reused, from memory or from the cache, if the module's text is the same and so is
// all that its check asked of its imports; see `interface.ts`.
import { Consulted } from "../model/consulted.ts";
import { inReadingOrder } from "../common/problems.ts";
import type { Diagnostic, SourceModule } from "@jvx/syntax";
import { checkModule } from "../check/index.ts";
import type { CheckedModule } from "../model/module.ts";
import type { CheckOptions, CheckResult } from "../model/request.ts";
import { World } from "../model/world.ts";
import type { ModuleId } from "../common/ids.ts";
import type { Cache } from "./cache.ts";
import { ExporterIndex } from "./exporters.ts";
import type { Host } from "./host.ts";
import type { ImportSite } from "./import-errors.ts";
import {
  ambiguousModule,
  importCycle,
  misnamedModule,
  missingModule,
  segmentsOfName,
} from "./import-errors.ts";
import {
  answersTo,
  haveSameInterface,
  questionsOf,
  type Modules,
  type Questions,
} from "./interface.ts";
import { bundledIdOf, type Libraries } from "./libraries.ts";
import { FILE_START, hasErrors, projectError } from "./manifest.ts";
import { ModuleFinder } from "./module-finder.ts";
import type { ModuleLocation, Package } from "./package.ts";
import { anotherViewOf, encodeSections, lazyModule, SECTIONS } from "./sections.ts";
import { importSites, readSource, SourceFile, unreadableFile } from "./source-file.ts";

export interface GraphSettings {
  readonly host: Host;
  readonly libraries: Libraries;
  /** The checks to leave out. */
  readonly checks?: Omit<CheckOptions, "analyse"> | undefined;
  /** Called before a module is checked, but not when an earlier result is reused. */
  readonly onCheck?: ((module: ModuleLocation) => void) | undefined;
  /** Given the exception behind each `compile/internal-error`. */
  readonly onInternalError?: ((error: unknown) => void) | undefined;
  /** A hint for a name that is unknown in a package. A `migrator` supplies one. */
  readonly adviceOnName?: ((name: string, owner: Package) => string | undefined) | undefined;
}

/** What the cache knows of a module without reading its sections. */
interface Summary {
  readonly digest: string;
  /** The flags, which module it is and which it imports. */
  readonly place: string;
  /** Of the `offers` of its imports. While they are the same, so are the answers. */
  readonly imported: string;
  /** Stands for its own interface: it is the same only if that is. */
  readonly own: string;
  /** Of its interface and those of all that it imports. */
  readonly offers: string;
  /** Of the answers to its questions. Absent after an error, whose hints may read anything. */
  readonly answers?: string | undefined;
  readonly sites: readonly ImportSite[];
  /** Those of parsing and checking. Faults of the imports are found anew each time. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ModuleResult extends Summary {
  /** Absent if the file could not be decoded, or the checker gave up on it. */
  readonly checked: CheckedModule | undefined;
  readonly questions: () => Questions | undefined;
  /** Its lines in the cache, for as long as they are at hand. */
  readonly lines?: (() => readonly string[]) | undefined;
}

export interface VisitedModule {
  readonly location: ModuleLocation;
  readonly source: SourceFile | undefined;
  readonly result: ModuleResult | undefined;
  /** By the name after `import`; a faulty import is left out. */
  readonly imports: ReadonlyMap<string, ModuleId>;
  readonly diagnostics: readonly Diagnostic[];
  /** It has an error, or something that it imports does. */
  readonly isBroken: boolean;
}

type Inputs = Pick<Summary, "place" | "imported">;

interface Frame {
  readonly location: ModuleLocation;
  readonly source: SourceFile | undefined;
  /** The last result for this file, and the same again if it was for this text. */
  readonly last: ModuleResult | undefined;
  readonly earlier: ModuleResult | undefined;
  readonly sites: readonly ImportSite[];
  readonly targets: Map<string, ModuleLocation>;
  readonly diagnostics: Diagnostic[];
  nextSite: number;
}

export class ModuleGraph implements Modules {
  readonly world: World;
  readonly finder: ModuleFinder;
  /** By file, each after its imports. Bundled modules are not visited. */
  readonly visited = new Map<string, VisitedModule>();
  readonly #settings: GraphSettings;
  readonly #memory: Map<string, ModuleResult>;
  readonly #cache: Cache | undefined;
  readonly #results = new Map<ModuleId, ModuleResult>();
  readonly #exporters: ExporterIndex;
  readonly #flags: string;

  /** `memory` outlives the graph, and carries results from one build to the next. */
  constructor(settings: GraphSettings, memory = new Map<string, ModuleResult>(), cache?: Cache) {
    const { host, libraries, checks = {} } = settings;
    this.#settings = settings;
    this.#memory = memory;
    this.#cache = cache;
    this.#flags = [checks.skipTermination, checks.skipPositivity, checks.skipCoverage]
      .map((isSkipped) => (isSkipped ? "-" : "+"))
      .join("");
    this.finder = new ModuleFinder(host, libraries);
    this.#exporters = new ExporterIndex(host, libraries, this.finder);
    this.world = new World((id) => this.#results.get(id)?.checked ?? libraries.module(id));
  }

  visit(root: ModuleLocation): void {
    if (root.package.origin === "bundled" || this.visited.has(root.file)) return;
    const stack = [this.#open(root)];
    const depths = new Map([[root.file, 0]]);
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const site = frame.sites[frame.nextSite++];
      if (site === undefined) {
        this.visited.set(frame.location.file, this.#close(frame));
        depths.delete(frame.location.file);
        stack.pop();
        continue;
      }
      const target = this.#locate(frame, site);
      if (target === undefined) continue;
      const depth = depths.get(target.file);
      if (depth !== undefined) {
        const cycle = stack.slice(depth).map(({ location }) => location);
        frame.diagnostics.push(importCycle(frame.location, site, cycle));
        continue;
      }
      frame.targets.set(site.path.join("."), target);
      if (target.package.origin === "bundled" || this.visited.has(target.file)) continue;
      depths.set(target.file, stack.length);
      stack.push(this.#open(target));
    }
  }

  digest(text: string): string {
    return this.#settings.host.digest(text);
  }

  canChange(id: ModuleId): boolean {
    return this.#results.has(id);
  }

  /** Runs the checker on a module whose imports have been visited. */
  runChecker(
    location: ModuleLocation,
    source: { readonly parsed: { readonly tree: SourceModule } },
    imports: ReadonlyMap<string, ModuleId>,
    analyse = false,
    consulted?: Consulted,
  ): CheckResult {
    return checkModule({
      id: location.id,
      file: location.file,
      tree: source.parsed.tree,
      world: this.world,
      resolveImport: (name) => imports.get(segmentsOfName(name).join(".")),
      findExporters: (name, category) => this.#exporters.find(location, name, category),
      adviceOnName: (name) => this.#settings.adviceOnName?.(name, location.package),
      options: { ...this.#settings.checks, analyse },
      consulted,
    });
  }

  #locate({ location, diagnostics }: Frame, site: ImportSite): ModuleLocation | undefined {
    const found = this.finder.find(location.package, site.path);
    if (found.length === 1) return found[0];
    if (found.length === 0) diagnostics.push(missingModule(this.finder, location, site));
    else diagnostics.push(ambiguousModule(location, site, found));
    return undefined;
  }

  #open(location: ModuleLocation): Frame {
    const targets = new Map<string, ModuleLocation>();
    const unusable = (diagnostics: readonly Diagnostic[]): Frame => ({
      location,
      targets,
      nextSite: 0,
      source: undefined,
      last: undefined,
      earlier: undefined,
      sites: [],
      diagnostics: [...diagnostics],
    });
    const { host, libraries } = this.#settings;
    const copied = location.package.copyOf && bundledIdOf(location.file);
    const source = copied
      ? new SourceFile(location.file, libraries.source(copied), libraries.version)
      : readSource(host, location.file);
    if (!(source instanceof SourceFile)) {
      return unusable([source ?? unreadableFile(location.file, "there is no such file")]);
    }
    const last = this.#recall(location, source);
    const earlier = last?.digest === source.digest ? last : undefined;
    if (!earlier && hasErrors(source.decoded.diagnostics)) {
      return unusable(source.decoded.diagnostics);
    }
    const sites = earlier?.sites ?? importSites(source.parsed.tree);
    return { location, targets, nextSite: 0, source, last, earlier, sites, diagnostics: [] };
  }

  /** The last result for this file; one for this same text, if there is any. */
  #recall(location: ModuleLocation, { digest }: SourceFile): ModuleResult | undefined {
    const remembered = this.#memory.get(location.file);
    if (remembered?.digest === digest) return remembered;
    const entry = this.#cache?.read<Summary>(this.#cacheName(location));
    if (!entry || (remembered && entry.summary.digest !== digest)) return remembered;
    const count = SECTIONS.length + 1;
    return {
      ...entry.summary,
      checked: lazyModule(entry.line),
      questions: () => JSON.parse(entry.line(SECTIONS.length)) as Questions,
      lines: () => Array.from({ length: count }, (_, index) => entry.line(index)),
    };
  }

  #close(frame: Frame): VisitedModule {
    const { location, source, earlier, diagnostics } = frame;
    const imports = new Map<string, ModuleId>();
    if (!source)
      return { location, source, result: undefined, imports, diagnostics, isBroken: true };

    const interfaces: string[] = [];
    let importsAreBroken = diagnostics.length > 0;
    for (const [name, { id, file }] of frame.targets) {
      const imported = this.visited.get(file);
      importsAreBroken ||= imported?.isBroken ?? false;
      if (imported && !imported.result?.checked) continue;
      imports.set(name, id);
      interfaces.push(imported?.result?.offers ?? id);
    }
    const place = [this.#flags, location.id, location.file, ...imports.values()].join("\n");
    const inputs = { place, imported: this.digest(interfaces.join("\n")) };
    const fresh =
      (earlier && this.#reuse(earlier, inputs, imports)) ??
      this.#check(frame, source, imports, inputs);
    const isBroken = importsAreBroken || hasErrors(fresh.diagnostics);
    let result = fresh;
    if (fresh !== earlier) {
      const { checked: _checked, questions: _questions, lines, ...summary } = fresh;
      if (lines && !isBroken) this.#cache?.write(this.#cacheName(location), summary, lines);
      result = { ...fresh, lines: undefined };
    }
    this.#results.set(location.id, result);
    this.#memory.set(location.file, result);
    const all = [...diagnostics, ...result.diagnostics].sort(inReadingOrder);
    return { location, source, result, imports, diagnostics: all, isBroken };
  }

  /** An earlier result for the same text, if it still holds. */
  #reuse(
    earlier: ModuleResult,
    { place, imported }: Inputs,
    imports: ReadonlyMap<string, ModuleId>,
  ): ModuleResult | undefined {
    if (earlier.place !== place) return undefined;
    if (earlier.imported === imported) return earlier;
    const questions = earlier.answers === undefined ? undefined : earlier.questions();
    if (!questions || !earlier.checked || this.#answers(questions, imports) !== earlier.answers)
      return undefined;
    // Tools keep what they work out by the checked module, and the names around this one have changed.
    const checked = anotherViewOf(earlier.checked);
    const offers = this.digest(earlier.own + imported);
    return { ...earlier, imported, offers, checked, questions: returning(questions) };
  }

  #answers(questions: Questions, imports: ReadonlyMap<string, ModuleId>): string {
    return this.digest(answersTo(questions, [...imports.values()], this));
  }

  #check(
    { location, sites, last }: Frame,
    source: SourceFile,
    imports: ReadonlyMap<string, ModuleId>,
    { place, imported }: Inputs,
  ): ModuleResult {
    this.#settings.onCheck?.(location);
    const { tree } = source.parsed;
    const diagnostics = [...source.decoded.diagnostics, ...source.parsed.diagnostics];
    const misnamed = tree.name && misnamedModule(location, tree.name);
    if (misnamed) diagnostics.push(misnamed);
    const { digest } = source;
    const consulted = new Consulted();
    try {
      const outcome = this.runChecker(location, source, imports, false, consulted);
      for (const diagnostic of outcome.diagnostics) diagnostics.push(diagnostic);
      const { module: checked } = outcome;
      const questions = questionsOf(consulted, outcome.unfolded, this);
      const isSame = last?.checked !== undefined && haveSameInterface(last.checked, checked);
      const own = isSame ? last.own : this.digest(digest + place + imported);
      return {
        digest,
        place,
        imported,
        sites,
        diagnostics,
        own,
        offers: this.digest(own + imported),
        answers: hasErrors(diagnostics) ? undefined : this.#answers(questions, imports),
        checked,
        questions: returning(questions),
        lines: () => [...encodeSections(checked), JSON.stringify(questions)],
      };
    } catch (error) {
      this.#settings.onInternalError?.(error);
      diagnostics.push(checkerFailure(location.file, error));
      return {
        digest,
        place,
        imported,
        sites,
        diagnostics,
        own: "",
        offers: "",
        checked: undefined,
        questions: returning(undefined),
      };
    } finally {
      source.forgetTree();
    }
  }

  #cacheName({ file }: ModuleLocation): string {
    return `module ${this.#flags} ${file}`;
  }
}

/** Made apart from its caller, so that it holds on to nothing else. */
function returning<Item>(item: Item): () => Item {
  return () => item;
}

function checkerFailure(file: string, error: unknown): Diagnostic {
  if (error instanceof RangeError && error.message.includes("call stack")) {
    return projectError("compile/too-deep", file, FILE_START, "this module nests too deeply", {
      hint: "split its largest expression into several definitions",
    });
  }
  const reason = error instanceof Error ? error.message : String(error);
  return projectError("compile/internal-error", file, FILE_START, `the checker failed: ${reason}`, {
    hint: "this is a fault in jvx; `--log-level debug` shows the details to report",
  });
}
