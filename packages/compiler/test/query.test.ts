import { describe, expect, test } from "vitest";
import { evaluateEntry, MemoryHost, Project } from "@jvx/compiler";
import { libraries } from "@jvx/compiler/libraries";
import { findInstance, parametersFor, typeNamed, typeOf } from "@jvx/compiler/query";

const host = new MemoryHost({
  "/app/Main.juvix": `module Main;
    import Stdlib.Prelude open;
    Names : Type := List String;
    type Crate A := mk@{label : String; content : A} | void;
    trait type Wide A := mkWide@{width : Nat};
    trait type Sized A := mkSized@{size : Nat};
    instance wide : Wide Bool := Wide.mkWide 2;
    coercion instance widen {A} {{Wide A}} : Sized A := Sized.mkSized (Wide.width {A});
    instance many {A} {{Sized A}} : Sized (List A) := Sized.mkSized 9;
    crate : Crate Int := Crate.mk "pears" -4;
    names : Names := [];
    plain : List String := [];
    flags : List Bool := [];
    pack {A} {{Eq A}} (x : A) : Crate A := Crate.mk "" x;`,
});
const build = Project.containing("/app/Main.juvix", { host, libraries }).check(["Main.juvix"]);
const id = (name) => `${build.roots[0].id}#${name}`;
const type = (name) => typeOf(build.world, id(name));

describe("types", () => {
  test("keep their aliases in text, and lose them in keys", () => {
    expect([type("names").text, type("names").builtin]).toEqual(["Names", "list"]);
    expect(type("names").key).toBe(type("plain").key);
    expect(type("names").key).not.toBe(type("flags").key);
  });

  test("read, write and show values", () => {
    const { noun } = evaluateEntry(build, id("crate"));
    const value = type("crate").read(noun);
    const fields = value.built.fields.map(
      ({ name, type: field }, at) => `${name} : ${field.text} := ${field.show(value.fields[at])}`,
    );
    expect(fields).toEqual(['label : String := "pears"', "content : Int := -4"]);
    expect(type("crate").show(type("crate").write(value))).toBe('mk "pears" -4');
    expect(type("crate").read(77)).toBeUndefined();
  });

  test("give what a polymorphic function needs for a result", () => {
    expect(parametersFor(id("pack"), type("crate")).map(({ text }) => text)).toEqual([
      "Eq Int",
      "Int",
    ]);
    expect(parametersFor(id("pack"), type("names"))).toBeUndefined();
  });
});

describe("instances", () => {
  const search = (name) => findInstance(typeNamed(build.world, id("Sized"), type(name)), id(name));

  test("are found through premises and coercions", () => {
    expect(JSON.stringify(search("flags").code).match(/#\w+/g)).toEqual([
      "#many",
      "#widen",
      "#wide",
    ]);
  });

  test("name the goal that has none", () => {
    const { kind, goal } = search("names");
    expect([kind, goal.text]).toEqual(["missing", "Sized String"]);
  });
});
