import type { Consulted } from "./consulted.ts";
import type { Diagnostic, Name, SourceModule } from "@jvx/syntax";
import type { Category } from "./namespace.ts";
import type { GlobalId, ModuleId } from "../common/ids.ts";
import type { Analysis } from "./analysis.ts";
import type { Annotations } from "./annotations.ts";
import type { CheckedModule } from "./module.ts";
import type { World } from "./world.ts";

export interface CheckOptions {
  readonly skipTermination?: boolean;
  readonly skipPositivity?: boolean;
  readonly skipCoverage?: boolean;
  /** Also check the `;expr;` of Judoc comments, and return an `Analysis`. */
  readonly analyse?: boolean;
}

export interface CheckRequest {
  readonly id: ModuleId;
  readonly file: string;
  readonly tree: SourceModule;
  /** Holds the modules that this one imports, and theirs. */
  readonly world: World;
  /** The module that an `import` names, or nothing if the caller has reported why there is none. */
  readonly resolveImport: (path: Name) => ModuleId | undefined;
  /** The paths of modules, imported or not, that export a name; best first. Asked only on errors. */
  readonly findExporters?: (name: string, category: Category) => readonly string[];
  /** What to write for a name or a label that an older library had. Asked only on errors. */
  readonly adviceOnName?: (name: string) => string | undefined;
  readonly options?: CheckOptions;
  /** Filled in with what the check asks of `world`. */
  readonly consulted?: Consulted | undefined;
}

/** The outcome of checking one module. */
export interface CheckResult {
  /** Usable by importers even when there are errors, but not fit to compile then. */
  readonly module: CheckedModule;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** The imported definitions whose bodies were looked at. No other body can alter this result. */
  readonly unfolded: readonly GlobalId[];
  readonly analysis?: Analysis;
  /** For the erased code of `module`; present along with `analysis`. */
  readonly annotations?: Annotations;
}
