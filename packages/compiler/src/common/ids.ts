/** `package/A.B`: a module, by the id of its package and its dotted path. Holds no `#`. */
export type ModuleId = string;

/** `package/A.B#Local.name`: a top-level definition, stable across runs so that it can be cached. */
export type GlobalId = string;

export function globalId(module: ModuleId, path: string): GlobalId {
  return `${module}#${path}`;
}

/** The file's module that a definition stands in. */
export function moduleOf(id: GlobalId): ModuleId {
  return id.slice(0, id.indexOf("#"));
}

/** The name within the module, qualified by any local modules. */
export function pathOf(id: GlobalId): string {
  return id.slice(id.indexOf("#") + 1);
}

/** The name as it was declared. */
export function nameOf(id: GlobalId): string {
  const path = pathOf(id);
  return path.slice(path.lastIndexOf(".") + 1);
}

/** `nameOf(id) === name`, with no string made. */
export function isNamed(id: GlobalId, name: string): boolean {
  const before = id[id.length - name.length - 1];
  return id.endsWith(name) && (before === "." || id.indexOf("#") === id.length - name.length - 1);
}

/** A constructor as it is written outside its type's module: `Type.name`. */
export function constructorName(id: GlobalId): string {
  const path = pathOf(id);
  return path.slice(path.lastIndexOf(".", path.lastIndexOf(".") - 1) + 1);
}

/** The dotted path that an `import` names. */
export function modulePathOf(id: ModuleId): string {
  return id.slice(id.lastIndexOf("/") + 1);
}

/** With its module's path, as in `Token.Coin.logic`. */
export function qualifiedName(id: GlobalId): string {
  return `${modulePathOf(moduleOf(id))}.${pathOf(id)}`;
}

const BUNDLED_IDS = ["base", "stdlib", "package", "mtl", "applib", "applib-0.10"] as const;

/** The id of a package that ships with jvx. */
export type BundledId = (typeof BUNDLED_IDS)[number];

/** Whether a module ships with jvx. */
export function isBundled(id: ModuleId): boolean {
  return BUNDLED_IDS.includes(id.slice(0, id.lastIndexOf("/")) as BundledId);
}
