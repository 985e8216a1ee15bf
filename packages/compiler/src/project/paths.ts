// Paths are absolute and use `/`. They start with `/`, a drive (`C:/`) or `jvx:/` (bundled files).

const ROOT = /^(?:\/\/(?=[^/])|\/|[A-Za-z]+:\/)/;

function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? "";
}

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.slice(rootOf(path).length).split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments;
}

/** `path` as seen from `directory`, with no `.`, `..` or final slash left. */
export function resolvePath(directory: string, path: string): string {
  const whole = rootOf(path) === "" ? childPath(directory, path) : path;
  return rootOf(whole) + segmentsOf(whole).join("/");
}

/** The path of an entry of a directory. */
export function childPath(directory: string, name: string): string {
  return directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** A root is its own parent. */
export function parentPath(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), rootOf(path).length));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The segments that lead from `directory` down to `path`, if it lies there. */
export function segmentsBelow(directory: string, path: string): string[] | undefined {
  if (path === directory) return [];
  const prefix = childPath(directory, "");
  return path.startsWith(prefix) ? path.slice(prefix.length).split("/") : undefined;
}

export const SOURCE_EXTENSIONS = [".juvix", ".juvix.md"] as const;

/** The name of a source file without its extension; nothing for any other file. */
export function sourceStem(name: string): string | undefined {
  const extension = SOURCE_EXTENSIONS.find((candidate) => name.endsWith(candidate));
  return extension === undefined ? undefined : name.slice(0, -extension.length);
}
