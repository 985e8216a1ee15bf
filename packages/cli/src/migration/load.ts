import type * as Migrate from "@jvx/migrate";
import { installedPath } from "../installation.ts";
import * as lent from "./lent.ts";

let loaded: typeof Migrate | undefined;

/** Any command may meet older code, and few do, so the rules are in a script of their own. */
export function loadMigrate(): typeof Migrate {
  const script = installedPath("dist", "migrate-rules.cjs");
  const require = process.getBuiltinModule("node:module").createRequire(script);
  return (loaded ??= (require(script) as (imports: typeof lent) => typeof Migrate)(lent));
}
