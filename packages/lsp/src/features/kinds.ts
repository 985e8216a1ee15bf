// Warnings of drift from `kinds.lock`. Finding them compiles the logics, so it is done apart from
// checking, and the last ones found are shown until then.
import type { Drift, LogicCount } from "@jvx/app";
import {
  checkApp,
  explainDrift,
  findDrift,
  isBreaking,
  LOCK_FILE,
  LockError,
  parseLock,
  surveyOf,
  unspentByHash,
} from "@jvx/app";
import type { Project } from "@jvx/compiler";
import { childPath } from "@jvx/compiler/project";
import type { Diagnostic } from "@jvx/syntax";
import type { Workspace } from "../workspace.ts";

/** The `logics()` of the ledger of the project at a root. */
export type LogicCounter = (root: string) => Promise<readonly LogicCount[]>;

interface Warning {
  readonly diagnostic: Diagnostic;
  /** The text of its file when it was found. */
  readonly text: string;
}

interface Comparison {
  /** The lock's text and each checked module, which stay the same objects until they change. */
  readonly inputs: readonly unknown[];
  readonly drifts: readonly Drift[];
}

export class KindWarnings {
  readonly #workspace: Workspace;
  readonly #count: LogicCounter | undefined;
  readonly #compared = new WeakMap<Project, Comparison>();
  #warnings: readonly Warning[] = [];

  constructor(workspace: Workspace, count?: LogicCounter) {
    this.#workspace = workspace;
    this.#count = count;
  }

  /** Those last found, moved to where their names now are. */
  get all(): Diagnostic[] {
    return this.#warnings.flatMap(
      (it) => moved(it, this.#workspace.textOf(it.diagnostic.file)) ?? [],
    );
  }

  /** Looks again at each project that has a file open, and gives whether anything is different. */
  async refresh(): Promise<boolean> {
    const workspace = this.#workspace;
    const projects = new Set(workspace.openFiles.map((file) => workspace.projectOf(file)));
    const found = (await Promise.all([...projects].map((it) => this.#warningsOf(it)))).flat();
    const isSame = JSON.stringify(found) === JSON.stringify(this.#warnings);
    this.#warnings = found;
    return !isSame;
  }

  async #warningsOf(project: Project): Promise<Warning[]> {
    const lockFile = childPath(project.root, LOCK_FILE);
    const lock = project.textOf(lockFile);
    if (lock === undefined) return [];
    const drifts = this.#driftOf(project, lock);
    // An edit may come in while the ledger answers.
    const files = [lockFile, ...drifts.flatMap((it) => ("now" in it ? it.now.file : []))];
    const texts = new Map(files.map((file) => [file, project.textOf(file) ?? ""]));
    const needsCounts = drifts.some(({ subject }) => subject === "logic");
    const counts = needsCounts
      ? await this.#count?.(project.root).catch(() => undefined)
      : undefined;
    const context = {
      lockFile,
      textOf: (file: string) => texts.get(file),
      ...(counts && { unspent: unspentByHash(counts) }),
    };
    return drifts
      .map((drift) => explainDrift(drift, context))
      .map((diagnostic) => ({ diagnostic, text: texts.get(diagnostic.file) ?? "" }));
  }

  #driftOf(project: Project, lock: string): readonly Drift[] {
    const app = checkApp(project);
    const inputs = [lock, ...app.build.modules.map(({ checked }) => checked)];
    const known = this.#compared.get(project);
    const isKnown =
      known?.inputs.length === inputs.length && inputs.every((it, at) => it === known.inputs[at]);
    if (known && isKnown) return known.drifts;
    let drifts: Drift[] = [];
    try {
      if (!app.build.hasErrors)
        drifts = findDrift(parseLock(lock), surveyOf(app.build), app).filter(isBreaking);
    } catch (error) {
      // `jvx kinds` and `jvx submit` say what is wrong with it.
      if (!(error instanceof LockError)) throw error;
    }
    this.#compared.set(project, { inputs, drifts });
    return drifts;
  }
}

/** After an edit before or after it. Its fixes are for the old text, so they are dropped. */
function moved({ diagnostic, text }: Warning, now: string): Diagnostic | undefined {
  if (now === text) return diagnostic;
  const { fixes: _fixes, start, end, ...rest } = diagnostic;
  if (now.startsWith(text.slice(0, end))) return { ...rest, start, end };
  const shift = now.length - text.length;
  return now.endsWith(text.slice(start))
    ? { ...rest, start: start + shift, end: end + shift }
    : undefined;
}
