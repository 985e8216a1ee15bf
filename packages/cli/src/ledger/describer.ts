// The project's names and types, for the commands that show what a ledger holds.
import type { Drift, KeyNamer } from "@jvx/app";
import { checkApp, Describer, findDrift, surveyOf } from "@jvx/app";
import type { Build, Project } from "@jvx/compiler";
import type { Context } from "../context.ts";
import { identities, toHex } from "../identity/keystore.ts";
import { warnOfDrift } from "../kinds/drift-view.ts";
import { readLock, warnOnFailure } from "../kinds/lock-file.ts";
import { openProject } from "../projects.ts";
import type { Connection } from "./connection.ts";
import { packageAround } from "./connection.ts";

export interface ProjectWords {
  readonly describer: Describer;
  readonly project?: Project;
  /** Its modules that have no errors. */
  readonly build?: Build | undefined;
  /** The types whose stored values the source would now misread. */
  readonly drifts: readonly Drift[];
}

/** The keystore is read when a key is first met. */
export function identityNames(): KeyNamer {
  let names: Map<string, string> | undefined;
  return (key) => {
    names ??= new Map(identities.list(() => undefined).map((it) => [toHex(it.publicKey), it.name]));
    return names.get(key);
  };
}

/** Of the package around a file, or else around this folder. Modules with errors are left out. */
export function readProject(
  context: Context,
  file = ".",
  nameOfKey = identityNames(),
): ProjectWords {
  const { terminal } = context;
  const root = packageAround(file) ?? packageAround(".");
  if (root === undefined) return { describer: new Describer({ nameOfKey }), drifts: [] };
  // Reading a ledger should not wait for a download.
  const project = openProject({ ...context, options: { ...context.options, offline: true } }, root);
  const app = checkApp(project);
  if (!app.isWhole) {
    terminal.log(
      "info",
      "note: the project has errors, so some of its names and types are unknown",
    );
  }
  const build = app.build.hasErrors ? undefined : app.build;
  const survey = build && surveyOf(build);
  const lock = warnOnFailure(terminal, () => readLock(root));
  const drifts = lock && survey ? findDrift(lock, survey, app) : [];
  terminal.clearProgress();
  return {
    describer: new Describer({ build, survey, lock, nameOfKey }),
    project,
    build,
    drifts: drifts.filter(({ change }) => change === "layout"),
  };
}

export async function describerFor(
  context: Context,
  ledger: Connection,
  file?: string,
): Promise<Describer> {
  const { describer, project, drifts } = readProject(context, file);
  if (project) await warnOfDrift(context, project, drifts, ledger);
  return describer;
}
