// What can be wrong between a module's name, its file and its imports.
import type { Diagnostic, Name, Span } from "@jvx/syntax";
import { modulePathOf } from "../common/ids.ts";
import { closestMatch } from "../common/suggest.ts";
import { BUNDLED_PACKAGES, repositoryOf } from "./libraries.ts";
import { PACKAGE_FILE, projectError } from "./manifest.ts";
import type { ModuleFinder } from "./module-finder.ts";
import { visiblePackages } from "./module-finder.ts";
import type { ModuleLocation, Package } from "./package.ts";
import { packageClosure } from "./package.ts";
import { baseName, childPath, segmentsBelow } from "./paths.ts";

/** The name after an `import`. */
export interface ImportSite extends Span {
  readonly path: readonly string[];
}

export function segmentsOfName({ qualifier, last }: Name): string[] {
  return [...qualifier, last].map(({ text }) => text);
}

function fileInPackage({ package: owner, file }: ModuleLocation): string {
  return segmentsBelow(owner.root, file)?.join("/") ?? file;
}

function replacement({ start, end }: Span, text: string): Pick<Diagnostic, "fixes"> {
  return { fixes: [{ title: `Change to \`${text}\``, edits: [{ start, end, text }] }] };
}

export function missingModule(
  finder: ModuleFinder,
  importer: ModuleLocation,
  site: ImportSite,
): Diagnostic {
  const name = site.path.join(".");
  const report = (details: Partial<Diagnostic>): Diagnostic =>
    projectError("scope/missing-module", importer.file, site, `no module is called \`${name}\``, {
      label: "not in this package, nor in its dependencies",
      notes: [...finder.unreadable].map(([folder, why]) => `cannot read \`${folder}\`: ${why}`),
      ...details,
    });

  const from = importer.package;
  const holder = [...packageClosure(from), ...BUNDLED_PACKAGES].find(
    (candidate) => finder.findIn(candidate, site.path).length > 0,
  );
  if (holder) return report({ hint: dependencyHint(from, holder) });

  const names = visiblePackages(from)
    .flatMap((owner) => finder.modulesOf(owner))
    .filter(({ id }) => id !== importer.id)
    .map(({ id }) => modulePathOf(id));
  const otherCase = names.find((other) => other.toLowerCase() === name.toLowerCase());
  const guess =
    otherCase ?? closestMatch(name, names) ?? names.find((other) => other.endsWith(`.${name}`));
  if (guess !== undefined) {
    const reason = otherCase === undefined ? "" : " The two differ only in case.";
    return report({ hint: `did you mean \`${guess}\`?${reason}`, ...replacement(site, guess) });
  }
  if (from.origin === "description") {
    return report({ hint: `\`${PACKAGE_FILE}\` can import only the bundled modules` });
  }
  if (from.isFlat && site.path.length > 1) return report({ hint: NO_PACKAGE_HINT });
  return report({ hint: `its file would be \`${site.path.join("/")}.juvix\`` });
}

const NO_PACKAGE_HINT = "a name with dots needs a package: run `jvx init` in the top folder";

function dependencyHint(from: Package, holder: Package): string {
  const repository = repositoryOf(holder);
  const dependency = repository
    ? `\`github "anoma" "${baseName(repository.url)}" "${repository.ref}"\``
    : `the package \`${holder.manifest.name}\``;
  const first = from.isFlat ? "run `jvx init`, then " : "";
  return `${first}add ${dependency} to the dependencies in \`${PACKAGE_FILE}\``;
}

export function ambiguousModule(
  importer: ModuleLocation,
  site: ImportSite,
  candidates: readonly ModuleLocation[],
): Diagnostic {
  const message = `more than one module is called \`${site.path.join(".")}\``;
  return projectError("package/ambiguous-module", importer.file, site, message, {
    notes: candidates.map((candidate) => {
      const { origin, manifest } = candidate.package;
      const owner = origin === "bundled" ? "the bundled package" : "the package";
      return `\`${fileInPackage(candidate)}\` in ${owner} \`${manifest.name}\``;
    }),
    hint: "rename one of them, or drop the dependency",
  });
}

/** `cycle` runs from the imported module to the importer. */
export function importCycle(
  importer: ModuleLocation,
  site: ImportSite,
  cycle: readonly ModuleLocation[],
): Diagnostic {
  const [first, ...rest] = [importer, ...cycle].map(({ id }) => `\`${modulePathOf(id)}\``);
  const isDirect = cycle.length === 1;
  const message = isDirect ? `${first} imports itself` : "these modules import each other";
  const shown = rest.length > 12 ? [...rest.slice(0, 6), "…", ...rest.slice(-5)] : rest;
  return projectError("scope/import-cycle", importer.file, site, message, {
    notes: isDirect ? [] : [`${first} imports ${shown.join(", which imports ")}`],
    hint: isDirect ? "remove this import" : "move what they share into a module of its own",
  });
}

/** Nothing if the name in the header is the one that the file's place gives it. */
export function misnamedModule(location: ModuleLocation, name: Name): Diagnostic | undefined {
  const written = segmentsOfName(name);
  const [actual, wanted] = [written, location.path].map((path) => path.join("/").normalize());
  if (actual === wanted) return undefined;

  const expected = location.path.join(".");
  const message =
    `the module is called \`${written.join(".")}\`, ` +
    `but its file is \`${fileInPackage(location)}\``;
  const rightFile = `${written.join("/")}.juvix${location.file.endsWith(".md") ? ".md" : ""}`;
  const isOnlyMisplaced = location.path.at(-1) === written.at(-1);
  const move = isOnlyMisplaced
    ? `move the file to \`${childPath(location.package.root, rightFile)}\``
    : `rename the file to \`${rightFile}\``;
  const isUsable = location.path.every((segment) =>
    /^[^\s.#;(){}[\]@"\d][^\s.#;(){}[\]@"]*$/.test(segment),
  );
  const needsPackage = location.package.isFlat && written.length > 1;
  return projectError("scope/module-name", location.file, name, message, {
    notes: actual?.toLowerCase() === wanted?.toLowerCase() ? ["the two differ only in case"] : [],
    hint: needsPackage ? NO_PACKAGE_HINT : isUsable ? `call it \`${expected}\`, or ${move}` : move,
    ...(isUsable && replacement(name, expected)),
  });
}
