// Before Juvix 0.6.5, Anoma's signing builtins took keys and signatures as numbers, with the least
// significant byte first. They now take byte arrays, so each old axiom becomes a function over them.
import type { Axiom } from "@jvx/syntax";
import type { ModuleRule } from "../../rule.ts";
import { insert, replace } from "../../source/edits.ts";

const MODULE = "NumericKeys";

const CONVERSIONS = `import Juvix.Builtin.V1 open using {Nat; zero; suc; Bool; String; Maybe; just; nothing};
import Juvix.Builtin.V1.Nat.Base open using {div};
builtin bytearray axiom Bytes : Type;
builtin anoma-bytearray-from-anoma-contents axiom bytes : Nat -> Nat -> Bytes;
builtin anoma-bytearray-to-anoma-contents axiom number : Bytes -> Nat;`;

const OPENING = `builtin anoma-verify-with-message axiom openBytes : {A : Type} -> Bytes -> Bytes -> Maybe A;
terminating size : Nat -> Nat | zero := zero | n := suc (size (div n 256));
verifyWithMessage {A} (signed key : Nat) : Maybe A := openBytes (bytes (size signed) signed) (bytes 32 key);`;

/** By builtin: the function that takes its place, and the statements that define it. */
const ADAPTERS = new Map<string, readonly [name: string, ...definitions: string[]]>([
  [
    "anoma-sign",
    [
      "sign",
      `builtin anoma-sign axiom signBytes : {A : Type} -> A -> Bytes -> Bytes;
sign {A} (message : A) (key : Nat) : Nat := number (signBytes message (bytes 64 key));`,
    ],
  ],
  [
    "anoma-sign-detached",
    [
      "signDetached",
      `builtin anoma-sign-detached axiom signatureBytes : {A : Type} -> A -> Bytes -> Bytes;
signDetached {A} (message : A) (key : Nat) : Nat := number (signatureBytes message (bytes 64 key));`,
    ],
  ],
  [
    "anoma-verify-detached",
    [
      "verifyDetached",
      `builtin anoma-verify-detached axiom verifyBytes : {A : Type} -> Bytes -> A -> Bytes -> Bool;
verifyDetached {A} (signature : Nat) (message : A) (key : Nat) : Bool := verifyBytes (bytes 64 signature) message (bytes 32 key);`,
    ],
  ],
  ["anoma-verify-with-message", ["verifyWithMessage", OPENING]],
  [
    "anoma-verify",
    [
      "verify",
      OPENING,
      `builtin fail axiom crash : {A : Type} -> String -> A;
verify {A} (signed key : Nat) : A := case verifyWithMessage signed key of {just message := message | nothing := crash "invalid signature"};`,
    ],
  ],
]);

export const numericKeys: ModuleRule = {
  name: "numeric-keys",
  was: "before Juvix 0.6.5, Anoma's builtins for signing took keys and signatures as numbers",
  shows: "0.6.5",
  *find(module) {
    const { source } = module;
    if (module.errors.length === 0) return;
    const axioms = source.tree.statements.filter(
      (it): it is Axiom =>
        it.kind === "axiom" && ADAPTERS.has(it.builtin?.text ?? "") && module.hasErrorIn(it),
    );
    const [first] = axioms;
    if (!first) return;
    const adapterOf = ({ builtin }: Axiom): readonly string[] => ADAPTERS.get(builtin!.text)!;
    const definitions = new Set(axioms.flatMap((axiom) => adapterOf(axiom).slice(1)));
    const { start } = source.extentOf(first);
    const lineBreak = source.lineBreakAt(start);
    const body = [`module ${MODULE};`, CONVERSIONS, ...definitions]
      .join("\n")
      .replaceAll("\n", `${lineBreak}  `);
    const edits = [
      insert(start, `${body}${lineBreak}end;${lineBreak}${lineBreak}`),
      ...axioms.flatMap((axiom) => [
        replace({ start: axiom.start, end: axiom.name.start }, ""),
        insert(axiom.end, ` := ${MODULE}.${adapterOf(axiom)[0]}`),
      ]),
    ];
    if (module.isMendedBy(edits)) yield { at: first, edits };
  },
};
