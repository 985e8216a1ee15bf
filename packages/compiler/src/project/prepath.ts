// A path in a package's description may hold `$(VARIABLE)` and `~`, as in Juvix.
import type { Host } from "./host.ts";
import { HostError } from "./host.ts";
import { baseName, parentPath, resolvePath } from "./paths.ts";

const EXPANSION = /\$\(([^$()~]+)\)|~/g;

/**
 * The absolute path that `written` stands for. A name that really has those characters comes first.
 * @throws HostError if a variable is not set.
 */
export function resolvePrepath(host: Host, from: string, written: string): string {
  const resolve = (path: string): string => resolvePath(from, path.replaceAll("\\", "/"));
  const literal = resolve(written);
  if (!/^\s|[$~]/.test(written)) return literal;
  if (host.listDirectory(parentPath(literal))?.has(baseName(literal))) return literal;
  const expand = (whole: string, name = "HOME"): string => {
    const value = host.variable?.(name);
    if (value !== undefined) return value;
    throw new HostError(
      `\`${whole}\` needs the environment variable \`${name}\`, which is not set`,
    );
  };
  return resolve(written.trimStart().replace(EXPANSION, expand));
}
