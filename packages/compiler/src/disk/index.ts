// The one part of the compiler that needs Node.
import { portablePath } from "@jvx/files";
import { Project, type ProjectOptions } from "../project/project.ts";
import { DiskHost } from "./disk-host.ts";

export { DiskHost };

/** The project around a file or a folder on disk, with the cache and lock file that the CLI uses. */
export function openProject(path: string, options: Omit<ProjectOptions, "host">): Project {
  return Project.containing(portablePath(path), { ...options, host: new DiskHost() });
}
