// The logics and layouts of a build. It is plain JSON, so it can be cached with the build's program.
import { sha256 } from "@jvx/anoma-encode";
import type { Build, GlobalId } from "@jvx/compiler";
import { Logics, placeOf } from "@jvx/compiler";
import type { Type, World } from "@jvx/compiler/query";
import {
  encodingsOf,
  isBundled,
  layoutText,
  moduleOf,
  pathOf,
  typeNamed,
} from "@jvx/compiler/query";
import { textToAtom } from "@jvx/nock";
import { shortHash } from "@jvx/runtime";
import type { Span } from "@jvx/syntax";
import { fullName } from "../applib.ts";
import type { Layout } from "./lock.ts";
import { functionsOf, reachOf, typesWithin } from "./reach.ts";

/** A logic or a type, and where its name is written. */
export interface Surveyed extends Span {
  /** With its module, as in `Token.Coin.logic`. */
  readonly name: string;
  readonly file: string;
}

/** A logic that a build defines. */
export interface SurveyedLogic extends Surveyed {
  readonly definition: GlobalId;
  /** The SHA-256 of its bytes, without any values that it is given at run time. */
  readonly hash: string;
  /** The names of the functions and types that its code depends on. */
  readonly reaches: readonly string[];
}

/** A data type that a build defines. */
export interface SurveyedType extends Surveyed {
  readonly layout: Layout;
  /** Whether the build encodes or decodes it, or a logic reaches it. */
  readonly isStored: boolean;
}

/** What the resources of an app depend on, outside the bundled libraries. */
export interface Survey {
  readonly logics: readonly SurveyedLogic[];
  readonly types: readonly SurveyedType[];
  /** A digest of each function that a logic reaches. */
  readonly code: Readonly<Record<string, string>>;
}

/** Compiles the logics of a build that has no errors, and reads its types. */
export function surveyOf(build: Build): Survey {
  const name = `survey ${build.roots.map(({ id }) => id).join(" ")}`;
  return build.results?.recall({ name }, () => survey(build)) ?? survey(build);
}

function survey(build: Build): Survey {
  const { world } = build;
  const place = (id: GlobalId, at: number): Omit<Surveyed, "name"> => {
    const { file, span } = placeOf(build, moduleOf(id), at);
    return { file, ...span };
  };
  const reached = new Set<GlobalId>();
  const logics = new Logics(build).all.map(({ name, definition, at, hash }) => {
    const reach = [...reachOf(world, definition)];
    for (const id of reach) reached.add(id);
    return { name, ...place(definition, at), definition, hash, reaches: reach.map(fullName) };
  });

  const isType = (id: GlobalId): boolean => world.global(id).kind === "type";
  const stored = typesWithin(world, [
    ...[...reached].filter(isType).map((id) => typeNamed(world, id)),
    ...functionsOf(build).flatMap((id) => encodingsOf(world, id).map(({ type }) => type)),
  ]);
  const types = build.modules
    .filter(({ id }) => !isBundled(id))
    .flatMap(({ checked }) => checked.globals)
    .filter((global) => global.kind === "type" && !global.isTrait)
    .map(({ id, start }) => ({
      name: fullName(id),
      ...place(id, start),
      layout: layoutOf(world, id),
      isStored: stored.has(id),
    }));
  const functions = [...reached].filter((id) => !isType(id) && !isProjection(world, id));
  const code = Object.fromEntries(functions.map((id) => [fullName(id), digestOf(world, id)]));
  return { logics, types, code };
}

/** A change to one is a change to its type, which the layout tells better. */
function isProjection(world: World, id: GlobalId): boolean {
  const [owner, field] = [id.slice(0, id.lastIndexOf(".")), id.slice(id.lastIndexOf(".") + 1)];
  const record = world
    .module(moduleOf(id))
    .globals.find((it) => it.kind === "constructor" && it.data === owner);
  return record?.parameters.some(({ name }) => name === field) ?? false;
}

function layoutOf(world: World, id: GlobalId): Layout {
  const entries = (typeNamed(world, id).constructors ?? []).map((built) => {
    const fields = built.fields.map(({ name, type }) =>
      name === undefined ? `(${spelt(type)})` : `(${name} : ${spelt(type)})`,
    );
    return [built.name, layoutText(world, built, fields)];
  });
  return Object.fromEntries(entries) as Layout;
}

/** Without aliases, which could come to mean something else unseen. */
function spelt(type: Type): string {
  const { form } = type;
  const inner = (part: Type): string => spelt(part).replace(/^.* .*$/s, "($&)");
  if (form.kind === "function") return `${inner(form.parameter)} -> ${spelt(form.result())}`;
  return form.kind === "named" ? [pathOf(form.id), ...form.args.map(inner)].join(" ") : type.text;
}

/** All but the positions and the names of variables. */
const CODE_KEYS = new Set(
  `kind id level type value items callee args parameters body bindings subjects rows patterns
  outcomes condition test fields inline`.split(/\s+/),
);

function digestOf(world: World, id: GlobalId): string {
  const { body, pragmas } = world.definition(id);
  const text = JSON.stringify([body, pragmas], (key, value: unknown) => {
    if (key === "id") return fullName(value as GlobalId);
    return CODE_KEYS.has(key) || /^\d*$/.test(key) ? value : undefined;
  });
  return shortHash(sha256(textToAtom(text)));
}
