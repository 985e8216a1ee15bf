// Programs that grow in one direction, for seeing that the work grows no faster than they do.
const each = (size, write, separator = " ") =>
  Array.from({ length: size }, (_, n) => write(n)).join(separator);

const main = (text) =>
  new Map([["Main.juvix", `module Main;\nimport Stdlib.Prelude open;\n${text}\n`]]);

/** By name: the smaller size, and the files for a size. */
export const SHAPES = {
  "items of a tuple": [
    150,
    (size) =>
      main(`last : Nat := case ${each(size, (n) => n, ", ")} of ${each(size - 1, () => "_", ", ")}, it := it;
        main : Nat := let whole := ${each(size, () => "last", ", ")}; in fst whole;`),
  ],
  "fields, each read": [
    200,
    (size) =>
      main(`type Wide := mk@{${each(size, (n) => `field${n} : Nat;`)}};
        read (wide : Wide) : List Nat := [${each(size, (n) => `Wide.field${n} wide;`)}];
        main : List Nat := read Wide.mk@{${each(size, (n) => `field${n} := ${n};`)}};`),
  ],
  "default parameters": [
    100,
    (size) =>
      main(`pick ${each(size, (n) => `{option${n} : Nat := ${n}}`)} : Nat := option1;
        main : Nat := pick@{option${size >> 1} := 0};`),
  ],
  "items of a list pattern": [
    150,
    (size) =>
      main(`last : List Nat -> Nat | [${each(size - 1, () => "_;")} it] := it | _ := 0;
        main : Nat := last [${each(size, (n) => `${n};`)}];`),
  ],
};
