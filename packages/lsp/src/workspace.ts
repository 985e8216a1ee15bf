import type { Build, Host, Migrator, ProjectModule, ProjectOptions } from "@jvx/compiler";
import { HostError, MemoryHost, Project } from "@jvx/compiler";
import {
  bundledIdOf,
  childPath,
  DESCRIPTION_FILES,
  ModuleFinder,
  packageClosure,
  parentPath,
  segmentsBelow,
  sourceStem,
  visiblePackages,
} from "@jvx/compiler/project";

/** A module, in a build that holds all that it imports. */
export interface View {
  readonly build: Build;
  readonly module: ProjectModule;
}

export interface WorkspaceOptions extends Pick<
  ProjectOptions,
  "host" | "libraries" | "checks" | "onInternalError" | "migrator"
> {
  /** Told of each folder before a check looks into it. */
  readonly onVisitFolder?: (folder: string) => void;
}

/** An editor may be opened on a home folder, so the search for packages has an end. */
const MAX_FOLDERS_SEARCHED = 5000;

type Rewrites = ReturnType<Migrator["rewrite"]>;

class OutOfTime extends Error {}

/**
 * The projects that an editor is working on, with its unsaved buffers laid over their files.
 * Every question is answered from a new build, which reuses whatever has not changed.
 */
export class Workspace {
  /** The folders that the editor has open. */
  folders: readonly string[] = [];
  readonly #buffers = new Map<string, string>();
  readonly #projects = new Map<string, Project>();
  readonly #migrations = new Map<Project, Rewrites>();
  readonly #disk: Host;
  readonly #overlay: MemoryHost;
  readonly #options: ProjectOptions;
  /** Any project knows the bundled libraries; this one has nothing else. */
  readonly #empty: Project;
  #beforeCheck: (() => void) | undefined;

  constructor({ onVisitFolder, ...options }: WorkspaceOptions) {
    this.#disk = options.host;
    this.#overlay = new MemoryHost({}, readOnly(options.host, onVisitFolder));
    this.#options = {
      ...options,
      host: this.#overlay,
      // A half-typed URL must not be fetched, nor one in a project that was merely opened.
      isOffline: true,
      onCheck: () => this.#beforeCheck?.(),
    };
    this.#empty = new Project("/", { host: new MemoryHost(), libraries: options.libraries });
  }

  get openFiles(): string[] {
    return [...this.#buffers.keys()];
  }

  /** Takes `text` for the file's content from now on. */
  edit(file: string, text: string): void {
    if (isBundled(file) || sourceStem(file) === undefined) return;
    this.#buffers.set(file, text);
    this.#restore(file);
  }

  close(file: string): void {
    this.#buffers.delete(file);
    this.#restore(file);
  }

  /** Runs `action` as if these files had these texts. */
  supposing<Result>(texts: ReadonlyMap<string, string>, action: () => Result): Result {
    for (const [file, text] of texts) this.#overlay.set(file, text);
    try {
      return action();
    } finally {
      for (const file of texts.keys()) this.#restore(file);
    }
  }

  /** The text that offsets into a file count in. */
  textOf(file: string): string {
    return (isBundled(file) ? this.#empty : this.#projectAt("/")).textOf(file) ?? "";
  }

  projectOf(file: string): Project {
    return isBundled(file) ? this.#empty : this.#projectAt(Project.rootOf(file, this.#options));
  }

  /** Nothing if the file cannot be checked: it is no source file, or its package is broken. */
  view(file: string): View | undefined {
    if (sourceStem(file) === undefined) return undefined;
    const build = this.projectOf(file).check(isBundled(file) ? [] : [file]);
    const module = build.moduleAt(file);
    return module && { build, module };
  }

  /** What `jvx migrate` would change. An editor asks at every move of the cursor, so it is kept. */
  migrationOf(project: Project): Rewrites {
    const known = this.#migrations.get(project);
    if (known?.every(({ file, before }) => this.textOf(file) === before)) return known;
    const rewrites = project.migrator?.rewrite() ?? [];
    this.#migrations.set(project, rewrites);
    return rewrites;
  }

  /** Gives up after about `milliseconds`. What is done by then is kept for the next attempt. */
  checkFor(milliseconds: number, project: Project, paths: readonly string[]): Build | undefined {
    let deadline: number | undefined;
    this.#beforeCheck = () => {
      // The clock starts with the first module, so that every attempt gets somewhere.
      if (deadline !== undefined && Date.now() > deadline) throw new OutOfTime();
      deadline ??= Date.now() + milliseconds;
    };
    try {
      return project.check(paths);
    } catch (error) {
      if (error instanceof OutOfTime) return undefined;
      throw error;
    } finally {
      this.#beforeCheck = undefined;
    }
  }

  /** A whole build of each project in the editor; given a file, of those that can import it. */
  builds(file?: string): Build[] {
    const owner = file === undefined || isBundled(file) ? undefined : this.projectOf(file);
    const projects = new Set([
      ...(owner ? [owner] : []),
      ...this.openFiles.map((open) => this.projectOf(open)),
      ...this.#packageRoots().map((root) => this.#projectAt(root)),
    ]);
    return [...projects]
      .filter((project) => !owner || project === owner || dependsOn(project, owner.root))
      .map((project) => project.check([project.root, ...this.openFilesOf(project)]));
  }

  openFilesOf(project: Project): string[] {
    return this.openFiles.filter((file) => this.projectOf(file) === project);
  }

  /** Whether the user is working on this file's package, rather than merely depending on it. */
  owns(file: string): boolean {
    const isInFolder = this.folders.some((folder) => segmentsBelow(folder, file));
    return isInFolder || this.openFilesOf(this.projectOf(file)).length > 0;
  }

  /** The dotted paths that an `import` in this module can name. */
  importableBy({ package: owner, id }: ProjectModule): string[] {
    const finder = new ModuleFinder(this.#overlay, this.#options.libraries);
    const modules = visiblePackages(owner).flatMap((visible) => finder.modulesOf(visible));
    return [...new Set(modules.filter((it) => it.id !== id).map(({ path }) => path.join(".")))];
  }

  #restore(file: string): void {
    this.#migrations.clear();
    const text = this.#buffers.get(file);
    if (text === undefined) this.#overlay.delete(file);
    // Decoding would drop a byte-order mark, and so shift every offset against the editor's.
    else this.#overlay.set(file, text.replace(/^\uFEFF/, " "));
  }

  #projectAt(root: string): Project {
    let project = this.#projects.get(root);
    if (!project) this.#projects.set(root, (project = new Project(root, this.#options)));
    return project;
  }

  #packageRoots(): string[] {
    const pending = [...this.folders];
    const roots: string[] = [];
    for (const folder of pending) {
      for (const [name, kind] of this.#entries(folder)) {
        if (DESCRIPTION_FILES.includes(name)) roots.push(folder);
        const isSearched = kind === "directory" && !name.startsWith(".") && name !== "node_modules";
        if (isSearched && pending.length < MAX_FOLDERS_SEARCHED) {
          pending.push(childPath(folder, name));
        }
      }
    }
    return roots;
  }

  #entries(folder: string): Iterable<readonly [string, string]> {
    try {
      return this.#disk.listDirectory(folder) ?? [];
    } catch (error) {
      if (error instanceof HostError) return [];
      throw error;
    }
  }
}

export function isBundled(file: string): boolean {
  return bundledIdOf(file) !== undefined;
}

/** Whether a file lies in the checkout of a git dependency. */
export function isFetched(file: string): boolean {
  return file.includes("/jvx/dependencies/");
}

function dependsOn(project: Project, root: string): boolean {
  const own = project.resolve().package;
  return own !== undefined && packageClosure(own).some((it) => it.root === root);
}

/** The cache of the command line is read, but unsaved text has no place in it or in a lock file. */
function readOnly(host: Host, onVisitFolder: WorkspaceOptions["onVisitFolder"]): Host {
  return {
    readFile(path) {
      const bytes = host.readFile(path);
      // A package whose description is broken is never listed, yet must be watched for the repair.
      if (bytes && DESCRIPTION_FILES.some((name) => path.endsWith(`/${name}`))) {
        onVisitFolder?.(parentPath(path));
      }
      return bytes;
    },
    listDirectory(path) {
      onVisitFolder?.(path);
      return host.listDirectory(path);
    },
    writeFile() {},
    digest: (data) => host.digest(data),
    realPath: host.realPath?.bind(host),
    variable: host.variable?.bind(host),
    checkout: host.checkout?.bind(host),
  };
}
