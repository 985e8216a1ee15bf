// Each rule on a text of its age. In a case, `«old⟶new»` marks all that may change.
import { createPrivateKey, createPublicKey } from "node:crypto";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../../test/support/juvix.ts";
import { MODULE_RULES, SYNTAX_RULES } from "../src/rules/index.ts";
import { APPLIB, description, migrated } from "./support.ts";

const PRELUDE = "import Stdlib.Prelude open;\n";
const WITH_APPLIB = `${PRELUDE}import Applib open;\n`;
const LIBRARY = `module Library;\n${PRELUDE}type Light := off | dim Nat with level : Nat := 1; end;`;

/** `value` is what `main` meant. A rule with no cases has a test of its own below. */
const CASES = {
  "optional-arguments": [
    {
      value: "3",
      text: "f {a : Nat := 1} (b : Nat) : Nat := a + b;\nmain : Nat := f@«?⟶»{b := 2}; -- f@?{b := 3}",
    },
  ],
  "open-import": [
    {
      value: "1",
      head: "",
      text: "«open ⟶»import Stdlib.Prelude«⟶ open» using {Nat} public;\nmain : Nat := 1;",
    },
  ],
  "numbered-fixities": [
    {
      value: "7",
      text: `«infixl 7 ***⟶syntax fixity fixity-of-*** := binary {assoc := left; precedence := 80};\nsyntax operator *** fixity-of-***»;
*** (a b : Nat) : Nat := a * b;\nmain : Nat := 1 + 2 *** 3;`,
    },
  ],
  "yaml-settings": [
    {
      value: "2",
      text: `syntax fixity tight «{arity: binary, assoc: left, above: [additive, cons]}⟶:= binary {assoc := left; above := [additive; cons]}»;
syntax iterator each «{init: 0, range: 1}⟶{init := 0; range := 1}»;
each (f : Nat -> Nat) (n : Nat) : Nat := f n;\nmain : Nat := each (n in 1) {n + 1};`,
    },
  ],
  "if-function": [
    {
      value: "2",
      text: "main : Nat := «if⟶ite» (1 > 2) 1 (if | 1 < 2 := 2 | else := «if⟶ite» true 3 4);",
    },
  ],
  "case-without-of": [
    {
      value: "5",
      text: "main : Nat :=\n  case just 5«⟶ of» -- which?\n  | just n := (case n«⟶ of» | zero := 0 | m := m)\n  | nothing := 0;",
    },
  ],
  "separate-clauses": [
    {
      value: "4",
      text: "twice : Nat -> Nat«;⟶»\n«twice⟶  |» zero := 0«;⟶»\n-- Step.\n«twice⟶  |» (suc n) := let m : Nat«; m⟶» := twice n in m + 2;\nmain : Nat«;\nmain⟶» := twice 2;",
    },
    {
      value: "true",
      text: "«--- Even.\nisEven : Nat -> Bool;\n⟶»isOdd : Nat -> Bool«;⟶»\n«isOdd⟶  |» zero := false«;⟶»\n«isOdd⟶  |» (suc n) := isEven n;\n«⟶--- Even.\nisEven : Nat -> Bool\n»«isEven⟶  |» zero := true«;⟶»\n«isEven⟶  |» (suc n) := isOdd n;\nmain : Bool := isEven 4;",
    },
  ],
  "argument-blocks": [
    {
      value: "6",
      text: "f {a : Nat := 1} (b : Nat) : Nat := a * b;\nmain : Nat := f« {⟶@{»a := 2«} (⟶; »b := f« (⟶@{»b := 3«)⟶}»«)⟶}»;",
    },
    {
      value: "1",
      text: "f (a b : Nat) : Nat := sub a b;\ng (a b : Nat) : Nat := «f (a := b; b := a)⟶(let a' := b; b' := a; in f@{a := a'; b := b'})»;\nmain : Nat := for (acc := g 2 3) (x in []) {acc + x};",
    },
  ],
  "reserved-words": [
    {
      value: "3",
      text: "add (n with«⟶'» : Nat) : Nat := n + with«⟶'»;\ndo«⟶'» : Nat := 2;\nmain : Nat := add 1 do«⟶'»;",
    },
  ],
  "literate-headers": [],
  "moved-modules": [
    {
      value: "1",
      text: "import Stdlib.Data.«Product⟶Pair»;\nmain : Nat := Stdlib.Data.«Product⟶Pair».fst (1, 2);",
    },
  ],
  "exported-constructors": [
    {
      value: "1",
      text: "type Coin := heads | tails; -- Fair.«⟶\nopen Coin using {heads; tails} public;»\nmain : Nat := case heads of | tails := 0 | heads := 1;",
    },
    {
      value: "2",
      text: "module Box;\n  type Box := mk {size : Nat};\n  open Box public;\nend;\ntype Lid := lid;«⟶\nopen Lid using {lid} public;»\nmain : Nat := Box.size (const (Box.mk 2) lid);",
    },
  ],
  "ambiguous-type-modules": [
    {
      value: "1",
      head: "import Stdlib.Prelude open hiding {Maybe};\n",
      text: "type Maybe := perhaps;«⟶\nopen Main.Maybe using {perhaps} public;»\nmain : Nat := const 1 perhaps;",
    },
  ],
  "selected-constructors": [
    {
      value: "2",
      text: "import Library open using {Light; «dim⟶module Light»};\nmain : Nat := case «⟶Light.»dim 2 of | «⟶Light.»dim n := n | _ := 0;",
    },
  ],
  "renamed-selections": [
    {
      value: "true",
      head: "import Stdlib.Prelude open using {Bool; Eq; «mkEq⟶module Eq»; «null⟶isEmpty»; nil};\nimport Stdlib.Data.List open« hiding {elem}⟶»;\n",
      text: "same : Eq Bool := «mkEq⟶Eq.mk» \\{a _ := a};\nmain : Bool := «null⟶isEmpty» {Bool} nil;",
    },
  ],
  "gained-names": [
    {
      value: "true",
      head: "import Stdlib.Prelude open«⟶ hiding {<=}»;\n",
      text: "import Stdlib.Data.Nat.Ord open;\nmain : Bool := 1 <= 2;",
    },
    { text: "open Monad«⟶ hiding {mk}» public;\nopen Applicative«⟶ hiding {mk}» public;" },
    {
      value: "3",
      head: "import Stdlib.Prelude open«⟶ hiding {step; isJust}»;\n",
      text: "step (n : Nat) : Nat := n + 1;\nisJust : Nat := 2;\nmain : Nat := step isJust;",
    },
    {
      value: "1",
      head: "import Stdlib.Prelude open«⟶ hiding {module Set}»;\n",
      text: "import Stdlib.Data.Set as Set;\nopen Set using {Set};\nmain : Nat := Set.size (Set.singleton 7);",
    },
    {
      value: "1",
      head: "import Stdlib.Prelude open«⟶ hiding {todo}» public;\n",
      text: "todo : Nat := 1;\nmain : Nat := 1;",
    },
  ],
  "notations-ahead": [
    {
      value: "1",
      text: "syntax operator «⟶Row.»:+: cons;\ntype Row := stop | :+: Nat Row;«⟶\nopen Row using {stop; :+:} public;»\nmain : Nat := case 1 :+: stop of | n :+: _ := n | stop := 0;",
    },
    {
      value: "3",
      text: "plus (a b : Nat) : Nat := a + b;«\nsyntax operator ⊕ additive;⟶»\nsyntax alias ⊕ := plus;«⟶\nsyntax operator ⊕ additive;»\nmain : Nat := 1 ⊕ 2;",
    },
  ],
  "aliases-below": [
    {
      value: "1",
      text: "«⟶syntax alias Count := Nat;\n»main : Count := 1;«\nsyntax alias Count := Nat;⟶»",
    },
  ],
  "local-values-below": [
    {
      value: "3",
      text: "main : Nat :=\n  let\n    «⟶b := 2;\n    »a := b + 1;«\n    b := 2;⟶»\n  in a;",
    },
    {
      value: "0",
      text: "main : Nat := let down : Nat -> Nat« := \\{⟶ | »zero := 0 | (suc n) := down n«}⟶» in down 3;",
    },
    {
      value: "3",
      stdlib: "v0.7.0",
      text: "b : Nat := 10;\nmain : Nat := let «⟶b := 2;\n»a := b + 1;« b := 2;⟶» in a;",
    },
  ],
  "fields-in-updates": [
    {
      value: "3",
      text: "type P := mkP {x : Nat; y : Nat};«⟶\nopen P using {mkP} public;»\nf (p : P) : P := p@P{x := «x⟶(P.x p)» + «y⟶(P.y p)»};\nmain : Nat := P.x (f (mkP 1 2));",
    },
    {
      value: "2",
      stdlib: "v0.7.0",
      text: "type P := mkP {x : Nat};«⟶\nopen P using {mkP} public;»\nx : Nat := 10;\nmain : Nat := P.x «⟶(let old := »(P.mkP 1)«⟶; in old»@P{x := «x⟶(P.x old)» + 1}«⟶)»;",
    },
  ],
  "definitions-below": [
    {
      value: "1",
      stdlib: "v0.7.0",
      text: "main : Nat := «⟶Stdlib.Prelude.»length [7];\nimport Stdlib.Function;\nlength : Nat := 5;",
    },
  ],
  "modules-below": [
    {
      value: "1",
      stdlib: "v0.7.0",
      text: "import Library open;\nmodule Light;\n  open «⟶Library.»Light public;\nend;\nmain : Nat := Light.level;",
    },
  ],
  "other-gains": [
    {
      value: "3",
      stdlib: "v0.3.0",
      head: "import Stdlib.Prelude open«⟶ hiding {zipWith}»;\n",
      text: "zipWith : Nat := 3;\nmain : Nat := zipWith;",
    },
  ],
  "unqualified-constructors": [
    {
      value: "2",
      text: "module Inner;\n  two : Box := «⟶Box.»mk 2;\n  type Box := mk {size : Nat};\n  open Box public;\nend;\nmain : Nat := Inner.size Inner.two;",
    },
    {
      value: "3",
      text: "main : Int := case «⟶Int.»ofNat 3 of | «⟶Int.»negSuc _ := 0 | other := other;",
    },
  ],
  "two-part-logics": [
    {
      applib: "v0.13.0",
      text: "valid «(public' : Logic.Instance) ⟶»(inputs : Logic.«Witness⟶Args») : Bool := isEmpty (Logic.«Witness⟶Args».created inputs);",
    },
  ],
  "dropped-conversions": [
    {
      applib: "v0.13.0",
      text: "labelOf (r : Resource) : Label := «Reference.from (⟶»Resource.«labelRef⟶label» r«)⟶»;",
    },
  ],
  ephemerality: [
    {
      applib: "v0.13.0",
      text: "lasts (r : Resource) : Bool := case «HasEphemerality.get⟶Resource.ephemeral» r of | «Ephemeral⟶true» := false | «NonEphemeral⟶false» := true;",
    },
  ],
  "renamed-names": [
    {
      value: "true",
      text: "main : Bool := «isLT⟶isLessThan» (Ord.«cmp⟶compare» 1 2) && «elem⟶isElement» Eq.«eq⟶isEqual» 1 [1] && («⟶Int.»abs -1 == 1);",
    },
    {
      value: "1",
      text: "f (isEmpty : Nat) : Nat := ite («null⟶Stdlib.Prelude.isEmpty» [isEmpty]) 0 isEmpty;\nmain : Nat := (id «∘⟶<<» f) «$⟶<|» 1;",
    },
    {
      value: "3",
      head: "import Stdlib.Data.Nat open;\nimport Stdlib.Data.List open;\n",
      text: "main : Nat := «for⟶listFor» (sum := 0) (n in «map⟶listMap» suc [0; 1]) {sum + n};",
    },
    {
      head: "import Stdlib.Trait.Ord as Ord;\n",
      text: "--- Like ;Ord.«GT⟶GreaterThan»;.\nless : Ord.Ordering := Ord.«LT⟶LessThan»;",
    },
  ],
  "dropped-names": [
    {
      value: "2",
      head: "import Stdlib.Prelude open;«⟶\nimport Stdlib.Legacy open using {snoc};»\n",
      text: "main : Nat := length (snoc (snoc [] 1) 2);",
    },
  ],
  "product-types": [
    {
      value: "1",
      text: "f : «⟶Pair »Nat «× ⟶(Pair (»List Nat«⟶)» «× ⟶»Bool«⟶)» -> Nat := fst;\nmain : Nat := f (1, [], true);",
    },
  ],
  "renamed-parameters": [
    {
      value: "true",
      text: "same : Eq Unit := «mkEq⟶Eq.mk»@{«eq⟶isEqual» (a b : Unit) : Bool := true};\nmain : Bool := «Eq.eq⟶Eq.isEqual» {{same}} unit unit;",
    },
    {
      value: "LessThan",
      text: "compare (a b : Nat) : Ordering := Ord.«cmp⟶compare» b a;\ndown : Ord Nat := «mkOrd⟶Ord.mk»@{«⟶compare := let »cmp (a b : Nat) : Ordering := compare a b«⟶; in cmp»};\nmain : Ordering := Ord.«cmp⟶compare» {{down}} 2 1;",
    },
  ],
  "split-naturals": [
    {
      value: "true",
      text: `type Bit := bit Bool;«⟶\nopen Bit using {bit} public;»
«⟶instance\nbitI-FromNatural : FromNatural Bit := mkFromNatural@{fromNat (n : Nat) : Bit := bit (n > 0)};\n\n»instance
bitI : Natural Bit := mkNatural@{+ := const; * := const;« fromNat (n : Nat) : Bit := bit (n > 0)⟶»};
main : Bool := case id {Bit} (2 + 0) of bit b := b;`,
    },
  ],
  "constructor-patterns": [
    {
      value: "false",
      stdlib: "v0.7.0",
      text: "import Library open;\nisOff : Maybe Light -> Bool | (just «⟶Light.»off) := true | _ := false;\nmain : Bool := isOff (just (Light.dim 1));",
    },
  ],
  "renamed-patterns": [
    {
      value: "2",
      text: "main : Nat := case Ord.compare 5 5 of | «LT⟶LessThan» := 1 | «EQ⟶Equal» := 2 | «GT⟶GreaterThan» := 3;",
    },
  ],
  "gained-constructors": [
    {
      value: "4",
      stdlib: "v0.3.0",
      head: "import Stdlib.Prelude open«⟶ hiding {error}»;\n",
      text: "f : Nat -> Nat | error := error;\nmain : Nat := f 4;",
    },
  ],
  "gained-instances": [
    {
      value: "true",
      stdlib: "v0.3.0",
      text: "«instance\n⟶»mine : Eq Unit := «mkEq⟶Eq.mk» \\{_ _ := true};\nmain : Bool := unit == unit;",
    },
  ],
  "operators-below": [
    {
      value: "6",
      text: "«⟶syntax operator <+> additive;\n»main : Nat := 1 <+> 2;«\nsyntax operator <+> additive;⟶»\n<+> (a b : Nat) : Nat := 2 * (a + b);",
    },
  ],
  "partial-calls": [
    {
      value: "1",
      text: "minus (a b : Nat) : Nat := sub a b;\nmain : Nat := 2 |> «⟶\\{b' := »minus@«?⟶»{a := 3«⟶; b := b'»}«⟶}»;",
    },
  ],
  sequencing: [
    {
      value: "12",
      text: "main : IO := printNat 1 «>>⟶>>>» printNat 2;\nlater : Nat := 1 «>>>⟶>->» 2;\nboth' : Nat -> Nat := suc >> suc;",
    },
  ],
  "explicit-orders": [
    { value: "1", text: "main : Nat := head 0 (mergeSort «⟶{{»ordNatI«⟶}}» [2; 1]);" },
  ],
  "partial-failure": [
    {
      value: "1",
      text: 'import Stdlib.Debug.Fail open;\nmain : Nat := ite true 1 («fail⟶failwith» "never");',
    },
  ],
  "witness-sets": [
    {
      applib: "v0.13.0",
      text: "made (inputs : Logic.«Witness⟶Args») : List Resource := inputs |> Logic.«Witness⟶Args».created« |> Set.toList⟶»;",
    },
  ],
  "resource-fields": [
    {
      applib: "v0.13.0",
      text: `valid (_ : Logic.Args) : Bool := true;
make (nonce : Nonce) (label : Nat) : Resource :=
  «mkResource⟶Resource.mk»@{
    logic := «valid⟶Encoded.encode (Logic.mk valid)»;
    label«⟶ := Label.fromNat label»;
    value := 1;
    quantity := 1;
    nonce := «nonceToNat ⟶»nonce;
    ephemeral := false;
    «randSeed⟶unusedRandSeed» := 0;
    nullifierKeyCommitment := «0⟶NullifierKeyCommitment.zero»;
  };`,
    },
  ],
  "function-logics": [
    {
      applib: "v0.13.0",
      text: "valid (_ : Logic.«Witness⟶Args») : Bool := true;\nmain : Logic := id «valid⟶(Logic.mk valid)»;",
    },
  ],
  "dropped-defaults": [
    {
      applib: "v0.13.0",
      text: "none : Transaction := mkTransactionHelper@{actions := []«⟶; roots := []»};",
    },
  ],
  "numeric-fields": [
    {
      applib: "v0.13.0",
      text: "next (r : Resource) : Nat := «⟶AnomaAtom.toNat (»Resource.value r«⟶)» + 1;\nname (r : Resource) : Nat := r |> Resource.label«⟶ |> Label.toNat»;",
    },
  ],
  "numeric-keys": [],
  "retired-builtins": [],
  "redundant-patterns": [
    {
      value: "1",
      text: "f : Bool -> Nat\n  | true := 1\n  | false := 0«\n  | _ := 2⟶»;\nmain : Nat := case true of {b := f b« | true := 9⟶»};",
    },
  ],
};

const MARK = /«([^⟶]*)⟶([^»]*)»/g;

test("every rule has a case", () => {
  expect(Object.keys(CASES)).toEqual([...SYNTAX_RULES, ...MODULE_RULES].map(({ name }) => name));
});

describe.each(Object.entries(CASES).filter(([, cases]) => cases.length > 0))(
  "%s",
  (rule, cases) => {
    test.each(cases)("case %#", ({ text, value, stdlib, applib, head }) => {
      const marked = `module Main;\n${head ?? (applib ? WITH_APPLIB : PRELUDE)}${text}\n`;
      const first = migrated({
        "Package.juvix": description({ stdlib, more: applib ? [APPLIB(applib)] : [] }),
        "Main.juvix": marked.replace(MARK, "$1"),
        ...(text.includes("Library") && { "Library.juvix": LIBRARY }),
      });
      expect(first.files["Main.juvix"]).toBe(marked.replace(MARK, "$2"));
      expect(first.report).toBe("");
      expect(first.rules).toContain(rule);
      expect(migrated(first.files).changes).toEqual([]);
      if (value) expect(evaluate(first.files)).toBe(value);
    });
  },
);

test("numeric-keys: old axioms still sign and verify, with keys that are numbers", () => {
  const seed = Buffer.alloc(32, 7);
  const key = Buffer.concat([Buffer.from("302e020100300506032b657004220420", "hex"), seed]);
  const pair = createPublicKey(createPrivateKey({ key, format: "der", type: "pkcs8" }));
  const publicKey = Buffer.from(pair.export({ format: "jwk" }).x, "base64url");
  const numberOf = (...parts) => `0x${Buffer.concat(parts).reverse().toString("hex")}`;
  const { files, rules, report } = migrated({
    "Package.juvix": description(),
    "Main.juvix": `module Main;\n${PRELUDE}
      builtin anoma-sign axiom sign : {A : Type} -> A -> Nat -> Nat;
      builtin anoma-verify axiom verify : {A : Type} -> Nat -> Nat -> A;
      builtin anoma-sign-detached axiom signature : {A : Type} -> A -> Nat -> Nat;
      builtin anoma-verify-detached axiom holds : {A : Type} -> Nat -> A -> Nat -> Bool;
      secret : Nat := ${numberOf(seed, publicKey)};
      known : Nat := ${numberOf(publicKey)};
      main : Pair Nat (List Bool) :=
        verify (sign 42 secret) known, map (n in [1; 2]) {holds (signature 1 secret) n known};`,
  });
  expect([report, ...rules]).toEqual(["", "numeric-keys"]);
  expect(evaluate(files)).toBe("42, true :: false :: nil");
});

test("literate-headers", () => {
  const page = (name) => `\`\`\`juvix\nmodule ${name};\n\`\`\`\n`;
  const { files, report } = migrated({
    "Package.juvix": description({ stdlib: "v0.9.0" }),
    "Guide/Start.juvix.md": page("Start"),
  });
  expect([report, files["Guide/Start.juvix.md"]]).toEqual(["", page("Guide.Start")]);
});

test("retired-builtins: a dependency that declares one can be used, and a package must mend its own", () => {
  const machine = `module Machine;\n${PRELUDE}builtin anoma-prove-action axiom prove : Nat -> Nat;`;
  const { report } = migrated({
    "Package.juvix": description({ more: ['path "../lib"'] }),
    "Main.juvix": "module Main; import Machine;",
    "/lib/Package.juvix": description({ name: "lib" }),
    "/lib/Machine.juvix": machine,
  });
  expect(report).toBe("");
  const own = migrated({ "Package.juvix": description(), "Machine.juvix": machine });
  expect(own.report).toContain("there is no builtin `anoma-prove-action`");
});
