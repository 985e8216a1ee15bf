// Writes Juvix closures from a seed. The recorded bytes rest on this exact output, so it brings its
// own random numbers, and new forms belong in a new generator.

const PREAMBLE = `
type Shape := dot | line Nat | box Nat Nat;
type Entry := mk@{key : String; amount : Nat; delta : Int};

area : Shape -> Nat
  | Shape.dot := 0
  | (Shape.line n) := n
  | (Shape.box w h) := w * h;

evens : List Nat -> Nat
  | nil := 0
  | (x :: xs) := x + odds xs;

odds : List Nat -> Nat
  | nil := 1
  | (_ :: xs) := evens xs;

twice {A} (f : A -> A) (x : A) : A := f (f x);
`;

// In a form, `<Type>` is a hole, `$` a fresh Nat, and `<Type$>` a hole that sees it.
const FORMS = {
  Nat: [
    "<Nat> + <Nat>",
    "<Nat> * <Nat>",
    "sub <Nat> <Nat>",
    "mod <Nat> (suc <Nat>)",
    "max {Nat} <Nat> <Nat>",
    "length <List>",
    "area <Shape>",
    "evens <List>",
    "fromMaybe <Nat> <Maybe>",
    "Entry.amount <Entry>",
    "if | <Bool> := <Nat> | else := <Nat>",
    "let $ : Nat := <Nat>; in <Nat$>",
    "case <Maybe> of {nothing := <Nat> | just $ := <Nat$>}",
    "case <Shape> of {Shape.box $ _ := <Nat$> | _ := <Nat>}",
    "for (total := <Nat>) ($ in <List>) {total + <Nat$>}",
    "twice {Nat} \\{$ := <Nat$>} <Nat>",
    "let go : Nat -> Nat | zero := <Nat> | (suc $) := <Nat$> + go $; in go <Nat>",
    "Set.size (Set.fromList <List>)",
  ],
  Bool: [
    "<Nat> == <Nat>",
    "<Nat> < <Nat>",
    "<Int> <= <Int>",
    "<String> == <String>",
    "<String> < <String>",
    "<List> == <List>",
    "<Bool> && <Bool>",
    "<Bool> || <Bool>",
    "not <Bool>",
    "all ($ in <List>) {<Bool$>}",
    "isJust <Maybe>",
  ],
  Int: [
    "Int.ofNat <Nat>",
    "<Int> - <Int>",
    "<Int> * <Int>",
    "Int.neg <Int>",
    "Entry.delta <Entry>",
  ],
  String: ["<String> ++str <String>", "Entry.key <Entry>", "ite <Bool> <String> <String>"],
  List: [
    "<Nat> :: <List>",
    "<List> ++ <List>",
    "reverse <List>",
    "mergeSort <List>",
    "listMap \\{$ := <Nat$>} <List>",
    "filter \\{$ := <Bool$>} <List>",
  ],
  Maybe: ["just <Nat>", "find \\{$ := <Bool$>} <List>", "<Maybe> >>= \\{$ := <Maybe$>}"],
  Shape: ["Shape.line <Nat>", "Shape.box <Nat> <Nat>", "ite <Bool> <Shape> <Shape>"],
  Entry: ["Entry.mk <String> <Nat> <Int>", "<Entry>@Entry{amount := <Nat>}"],
};

const LEAVES = {
  Nat: ["limit", "n", "(nat 0)", "(nat 3)", "(nat 100000000000000000000)"],
  Bool: ["true", "(n == limit)"],
  Int: ["(Entry.delta entry)", "(Int.negSuc 4)"],
  String: ['"gold"', "(Entry.key entry)"],
  List: ["items", "[limit; n]"],
  Maybe: ["(nothing {Nat})", "(just n)"],
  Shape: ["Shape.dot", "(Shape.box n limit)"],
  Entry: ["entry"],
};

/** The module `Generated`, with the closures `closure0` and so on, each of which holds a `limit`. */
export function generatedModule(count) {
  let state = 1;
  let variables = 0;
  function pick(choices) {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length];
  }
  function expression(type, depth, scope) {
    if (depth === 0) return pick(type === "Nat" ? [...LEAVES.Nat, ...scope] : LEAVES[type]);
    const fresh = `x${variables++}`;
    const fill = (_match, hole, sees) =>
      hole ? expression(hole, depth - 1, sees ? [...scope, fresh] : scope) : fresh;
    return `(${pick(FORMS[type]).replace(/<(\w+)(\$)?>|\$/g, fill)})`;
  }
  const closures = Array.from({ length: count }, (_, index) => {
    const body = expression("Bool", 2 + (index % 3), []);
    return `rule${index} (limit : Nat) : Pair Nat (Pair (List Nat) Entry) -> Bool :=
      \\{(n, items, entry) := ${body}};
    closure${index} : Pair Nat (Pair (List Nat) Entry) -> Bool := rule${index} ${index};`;
  });
  return `module Generated; import Stdlib.Prelude open;
    nat (n : Nat) : Nat := n;
    ${PREAMBLE}\n${closures.join("\n")}`;
}
