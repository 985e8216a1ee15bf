// The bundled libraries as one text: a signature, the length of an index, the index, and then each
// module's sections and source as JSON. All is ASCII, so an offset counts bytes and characters alike.
import type { CheckedModule } from "../model/module.ts";
import type { ModuleId } from "../common/ids.ts";
import type { Libraries } from "./libraries.ts";
import { BUNDLED_PACKAGES } from "./libraries.ts";
import { encodeSections, lazyModule, SECTIONS } from "./sections.ts";

const SIGNATURE = "jvx-libraries 1\n";
const LENGTH_DIGITS = 10;
const INDEX_START = SIGNATURE.length + LENGTH_DIGITS;

interface ArchiveIndex {
  readonly version: string;
  /** By package and module: where each part starts, and where the last one ends. */
  readonly packages: Record<string, Record<string, number[]>>;
}

function toAscii(json: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(/[\u0080-\uffff]/g, escape);
}

export function packLibraries(libraries: Libraries): string {
  const packages: ArchiveIndex["packages"] = {};
  let body = "";
  for (const { id: packageId } of BUNDLED_PACKAGES) {
    const modules: Record<string, number[]> = (packages[packageId] = {});
    for (const name of libraries.modulesOf(packageId)) {
      const id = `${packageId}/${name}`;
      const parts = [...encodeSections(libraries.module(id)), JSON.stringify(libraries.source(id))];
      modules[name] = [body.length, ...parts.map((part) => (body += toAscii(part)).length)];
    }
  }
  const index = toAscii(JSON.stringify({ version: libraries.version, packages }));
  return SIGNATURE + String(index.length).padStart(LENGTH_DIGITS, "0") + index + body;
}

/** Opens `libraries.archive`, given a way to read a range of it. Only what is used is read. */
export function openLibraries(read: (start: number, end: number) => string): Libraries {
  if (read(0, SIGNATURE.length) !== SIGNATURE) {
    throw new Error("the archive of bundled libraries is damaged, or is of another version of jvx");
  }
  const bodyStart = INDEX_START + Number(read(SIGNATURE.length, INDEX_START));
  const { version, packages } = JSON.parse(read(INDEX_START, bodyStart)) as ArchiveIndex;
  const names = new Map(
    Object.entries(packages).map(([id, modules]) => [id, new Set(Object.keys(modules))]),
  );
  const opened = new Map<ModuleId, CheckedModule>();

  function readPart(id: ModuleId, part: number): string {
    const [packageId = "", name = ""] = id.split("/");
    const [start, end] = packages[packageId]?.[name]?.slice(part) ?? [];
    if (start === undefined || end === undefined) throw new Error(`${id} is not bundled`);
    return read(bodyStart + start, bodyStart + end);
  }

  return {
    version,
    modulesOf: (packageId) => names.get(packageId) ?? new Set(),
    source: (id) => JSON.parse(readPart(id, SECTIONS.length)) as string,
    module(id) {
      let module = opened.get(id);
      if (!module) opened.set(id, (module = lazyModule((part) => readPart(id, part))));
      return module;
    },
  };
}
