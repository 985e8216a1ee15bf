import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as applib from "@jvx/applib";
import { loadProgram } from "@jvx/applib/program";
import { memoryLedger } from "@jvx/devnet/memory";
import { generate, load, typecheckAll } from "./support.ts";

const seeded = { seed: 7, numRuns: 30 };

function template(name, main) {
  const folder = path.join(import.meta.dirname, "../../packages/cli/templates", name);
  const read = (file) => fs.readFileSync(path.join(folder, file), "utf8");
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".juvix") && !/^(Package|Tests)\./.test(file));
  return {
    ...Object.fromEntries(files.map((file) => [file, read(file)])),
    "Main.juvix": read(`${main}.juvix`).replace(`module ${main};`, "module Main;"),
  };
}

describe("plain values", () => {
  test("numbers, text, bytes, lists and pairs go in and come out", async () => {
    const { main } = await load(`import Applib open;
      main (n : Nat) (i : Int) (b : Byte) (yes : Bool) (s : String) (bytes : ByteArray) (_ : Unit)
        : Pair (List Int) (Pair Byte (Pair Bool (Pair String (Pair Nat Unit)))) :=
        [Int.ofNat n; i - 10], b, not yes, s ++str "!", ByteArray.size bytes, unit;`);
    expect(main(2n ** 70n, 3n, 255, true, "é", Uint8Array.of(1, 0, 0), null)).toEqual([
      [2n ** 70n, -7n],
      [255, [false, ["é!", [3n, null]]]],
    ]);
  });

  test("records, variants and wrappers have the fields that Juvix reads", async () => {
    const usage = `
      export const good: Order = { id: 1n, shape: { type: "rect", value1: 2n, value2: 3n }, note: undefined };
      // @ts-expect-error
      export const bad: Shape = { type: "circle" };
      export const area: () => bigint = () => main(good).id;`;
    const { main, shapeCodec } = await load(
      `type Id := id Nat;
      type Colour := red | green | blue;
      type Shape := circle@{radius : Nat} | rect Nat Nat | dot Colour;
      type Order := mk@{id : Id; shape : Shape; note : Maybe String};
      area : Shape -> Nat
        | Shape.circle@{radius} := 3 * radius * radius
        | (Shape.rect a b) := a * b
        | (Shape.dot Colour.green) := 1
        | _ := 0;
      main (order : Order) : Order :=
        Order.mk (Id.id (area (Order.shape order))) (Shape.dot Colour.blue) (just "seen");`,
      { usage },
    );
    const run = (shape) => main({ id: 0n, shape, note: undefined });
    expect(run({ type: "rect", value1: 2n, value2: 3n })).toEqual({
      id: 6n,
      shape: { type: "dot", value: { type: "blue" } },
      note: "seen",
    });
    expect(run({ type: "circle", radius: 2n }).id).toBe(12n);
    expect(run({ type: "dot", value: { type: "green" } }).id).toBe(1n);
    expect(() => shapeCodec.decode(7)).toThrow("expected one of circle, rect, dot");
  });

  test("recursive, mutual and parameterised types agree with Juvix on any value", async () => {
    const { main } = await load(`
      type Tree A := leaf A | fork (Tree A) (Tree A);
      type Rose A := rose@{label : A; children : Forest A};
      type Forest A := forest (List (Rose A));
      terminating leaves {A} : Tree A -> List A
        | (Tree.leaf a) := [a]
        | (Tree.fork l r) := leaves l ++ leaves r;
      terminating toRose : Tree Int -> Rose Int
        | (Tree.leaf a) := Rose.rose a (Forest.forest [])
        | (Tree.fork l r) := Rose.rose 0 (Forest.forest [toRose l; toRose r]);
      main (tree : Tree Int) : Pair (List Int) (Result String (Rose Int)) :=
        leaves tree, ok (toRose tree);`);
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5 },
        fc.record({ type: fc.constant("leaf"), value: fc.bigInt() }),
        fc.record({ type: fc.constant("fork"), value1: tie("tree"), value2: tie("tree") }),
      ),
    }));
    const sides = (it) => (it.type === "leaf" ? [] : [it.value1, it.value2]);
    const leaves = (it) => (it.type === "leaf" ? [it.value] : sides(it).flatMap(leaves));
    const rose = (it) => ({ label: it.value ?? 0n, children: { value: sides(it).map(rose) } });
    const agrees = (it) => {
      expect(main(it)).toEqual([leaves(it), { type: "ok", value: rose(it) }]);
    };
    fc.assert(fc.property(tree, agrees), seeded);
  });

  test.each([
    ["Nat", "5", 5n],
    ["Int", "-5", -5n],
    ["String", '"a"', "a"],
    ["Id", "(Id.id 5)", 5n],
    ["Alias", "5", 5n],
    ["(List Nat)", "[5]", [5n]],
  ])("a lone %s beside two fields has the layout of its declaration", async (type, one, value) => {
    const { main } = await load(`type Id := id Nat; Alias : Type := Nat;
      type Either := one ${type} | two Nat Nat;
      main (given : List Either) : List Either :=
        Either.one (${one}) :: map \\{ | (Either.one _) := Either.two 1 2 | it := it} given;`);
    const two = (value1, value2) => ({ type: "two", value1, value2 });
    const lone = { type: "one", value };
    expect(main([lone, two(3n, 4n)])).toEqual([lone, two(1n, 2n), two(3n, 4n)]);
  });

  test("`just nothing` is not `nothing`, even behind a parameter or an encoding", async () => {
    const { main } = await load(`import Applib open;
      type Slot A := slot@{content : Maybe A};
      main (a : Maybe (Maybe Nat)) (b : Slot (Maybe Nat)) (c : Maybe (Encoded (Maybe Nat)))
        : Pair (List Bool) (Maybe (Maybe Nat)) :=
        [isJust a; isJust (Slot.content b); isJust c], just nothing;`);
    const empty = { just: undefined };
    expect(main(empty, { content: empty }, empty)).toStrictEqual([[true, true, true], empty]);
    expect(main(undefined, { content: undefined }, undefined)[0]).toEqual([false, false, false]);
  });

  test("indices, phantom parameters, nested recursion and local types have bindings", async () => {
    const { main } = await load(`
      type Metres := metres;
      type Sized (n : Nat) Unit A := sized@{items : List A};
      type Nest A := done | more A (Nest (Pair A A));
      type Outer := a Outer.Inner | b | c with type Inner := x | y | z; end;
      main (s : Sized 2 Metres Outer) : Nest Outer :=
        case Sized.items s of
          | [p; Outer.a Outer.Inner.y] := Nest.more p (Nest.more (Outer.c, p) Nest.done)
          | _ := Nest.done;`);
    const [b, c] = [{ type: "b" }, { type: "c" }];
    expect(main({ items: [b, { type: "a", value: { type: "y" } }] })).toEqual({
      type: "more",
      value1: b,
      value2: { type: "more", value1: [c, b], value2: { type: "done" } },
    });
  });

  test("Json is a JavaScript value", async () => {
    const { main } = await load(`import Anoma.Data.Json open;
      main (json : Json) : Json := case json of
        | Json.object ((name, Json.number n) :: rest) :=
          Json.array [Json.string name; Json.number (n + 1); Json.object rest]
        | _ := Json.object ["k", json; "k", json];`);
    expect(main({ a: 1, b: [true, "x", {}] })).toEqual(["a", 2, { b: [true, "x", {}] }]);
    expect(() => main(null)).toThrow("json: expected a natural number, found null");
    expect(() => main(true)).toThrow("two members of one name");
  });
});

describe("names", () => {
  test("no name becomes code, and clashing names stay apart", async () => {
    const module = await load({
      "Other.juvix": "module Other; type Item := other;",
      "Main.juvix": `module Main; import Stdlib.Prelude open; import Other;
        type Item := mine;
        type A := a;
        type Uint8Array := array;
        type class := */throw'1/* | __proto__ | $boom\` | Größe;
        type */+ A := mk@{__proto__ : A; a-b*/ : Main.A; constructor : class};
        main (new : */+ Item) (new' : Other.Item) (*/ : Uint8Array) : */+ Item := new;`,
    });
    expect(Object.keys(module).sort()).toEqual([
      "a_2Codec",
      "classCodec",
      "dataCodec",
      "itemCodec",
      "item_2Codec",
      "main",
      "uint8Array_2Codec",
    ]);
    for (const type of ["*/throw'1/*", "__proto__", "$boom`", "Größe"]) {
      const value = {
        ["__proto__"]: { type: "mine" },
        "a-b*/": { type: "a" },
        constructor: { type },
      };
      const result = module.main(value, { type: "other" }, { type: "array" });
      expect(Object.entries(result)).toEqual(Object.entries(value));
    }
  });
});

describe("Applib", () => {
  test("a counter is created, raised and read with values from the ledger", async () => {
    const [create, increment, count] = await Promise.all(
      ["Create", "Increment", "Count"].map((name) => load(template("counter", name))),
    );
    const ledger = memoryLedger();
    expect(ledger.submitCandidate(create.main(applib.randomSeed())).valid).toBe(true);
    const [counter] = ledger.unspent();
    const request = increment.main(counter, ledger.root(), applib.randomSeed());
    expect(ledger.submitCandidate(request).valid).toBe(true);
    expect(ledger.unspent().map((it) => count.main(it))).toEqual([1n]);
  });

  test("an identity made in TypeScript mints and transfers a token", async () => {
    const [mint, transfer] = await Promise.all(
      ["Mint", "Transfer"].map((name) => load(template("token", name))),
    );
    const [alice, bob] = [applib.createIdentity(), applib.createIdentity()];
    const ledger = memoryLedger();
    expect(ledger.submitCandidate(mint.main(alice, "GOLD", 5n, 1n)).valid).toBe(true);
    const give = (from) =>
      ledger.submitCandidate(
        transfer.main(from, ledger.unspent()[0], bob.publicKey, ledger.root(), 2n),
      );
    expect([give(bob).valid, give(alice).valid]).toEqual([false, true]);
    expect(ledger.unspent({ owner: bob.publicKey })).toHaveLength(1);
  });

  test("resources, logics, kinds, deltas and transactions are the DSL's", async () => {
    const usage = `
      import { defineKind, rule, verify, type Transaction } from "@jvx/applib";
      const Coin = defineKind({ label: "coin", logic: () => rule.always });
      export const check = (tx: Transaction) => verify(main([Coin.make()], Coin.logic, tx).tx);`;
    const { main } = await load(
      `import Applib open;
      type Facts := mk@{
        resources : List Resource; kinds : List Kind; deltas : List Delta;
        tags : AnomaMap Label Commitment; logic : Encoded Logic; closure : Logic; tx : Transaction};
      main (resources : List Resource) (logic : Logic) (tx : Transaction) : Facts :=
        Facts.mk resources (map kind resources) (map Resource.delta resources)
          (AnomaMap.fromList (map \\{r := Resource.label r, commitment r} resources))
          (encode logic) logic tx;`,
      { usage },
    );
    const Coin = applib.defineKind({ label: "coin", logic: () => applib.rule.always });
    const coin = Coin.make({ quantity: 3 });
    const tx = applib.transaction().create(coin).balance().build();
    expect(main([coin], Coin.logic, tx)).toEqual({
      resources: [coin.raw],
      kinds: [Coin.id],
      deltas: [applib.deltaOf(coin)],
      tags: [[Coin.label, coin.commitment]],
      logic: Coin.logic,
      closure: Coin.logic,
      tx: applib.compose(tx),
    });
  });
});

describe("faults", () => {
  test("a bad argument is named, and a program can be limited and traced", async () => {
    const { main } = await load(`import Stdlib.Debug.Trace open;
      main (counts : List Nat) : Nat := trace 9 >-> length counts;`);
    expect(() => main([1n, -2n])).toThrow("counts[1]: expected a natural number, found -2");
    expect(() => main()).toThrow("expected the arguments (counts), found 0");
    expect(() => main.with({ gas: 3 })([1n])).toThrow("out of gas");
    const traced = [];
    expect(main.with({ trace: (noun) => traced.push(noun) }).with({ gas: 1e6 })([4n])).toBe(1n);
    expect([traced, main.decodeResult(2)]).toEqual([[9], 2n]);
  });

  test("a module of another format is refused", () => {
    expect(() => loadProgram({ format: 2 })).toThrow(/format 2.*`jvx compile ts` again/);
  });

  test("each type that has no binding is reported, with the way to it", async () => {
    const errors = generate(`
axiom Secret : Type;
type Hooks := mk@{onSave : List (Nat -> Nat)};
type Config := mk Hooks;
type Wrap (F : Type -> Type) := mk (F Nat);
main {A} {{Ord A}} (config : Config) (secret : Secret) (wrap : Wrap List) (any : A)
  : Map Nat Nat := Map.empty;`);
    await expect(errors).toMatchFileSnapshot("errors.snap.txt");
  });

  test("a type that fails once fails wherever it is used", () => {
    const errors = generate("type F := mk (Nat -> Nat); main (f : F) : F := f;");
    expect(errors.match(/^error/gm)).toHaveLength(2);
  });
});

test("a module reads well", async () => {
  const text = generate(`
    type Tree A := leaf | node@{left : Tree A; item : A; right : Tree A};
    type Page := mk@{title : String; words : Tree String};
    main (page : Page) (limit : Maybe Nat) : String := Page.title page;`);
  await expect(text.replace(/jam: ".*"/, 'jam: "…"')).toMatchFileSnapshot("module.snap.txt");
});

test("every module above passes strict tsc", async () => {
  await load("import Applib open; main (r : Resource) : Resource := r;");
  await load("main : Nat := 1;");
  expect(typecheckAll()).toEqual({ stdout: "", status: 0 });
});
