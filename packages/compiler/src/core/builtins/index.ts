import { anoma } from "./anoma.ts";
import type { Builtin, CodeName } from "./builtin.ts";
import { control } from "./control.ts";
import { numbers } from "./numbers.ts";
import { text } from "./text.ts";

/** Builtins that are not here, such as `from-nat` and `monad-bind`, mean what their bodies say. */
export const builtins: ReadonlyMap<CodeName | undefined, Builtin> = new Map(
  Object.entries({ ...numbers, ...text, ...control, ...anoma }) as [CodeName, Builtin][],
);
