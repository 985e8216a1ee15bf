import type { Command } from "commander";
import type { Context } from "../context.ts";

export interface CommandEntry {
  readonly name: string;
  readonly alias?: string;
  readonly summary: string;
  /** Only the command that was called is loaded. `define` adds its arguments and its action. */
  readonly load: () => Promise<{ define(command: Command, context: Context): void }>;
}

/** By job, in the order of `jvx --help`. */
// prettier-ignore
export const COMMANDS: Readonly<Record<string, readonly CommandEntry[]>> = {
  "Set up a project": [
    { name: "new", summary: "create a project from a template", load: () => import("./new.ts") },
    { name: "init", summary: "make this folder a package", load: () => import("./init.ts") },
    { name: "add", summary: "add a dependency to the package", load: () => import("./add.ts") },
    { name: "dependencies", summary: "update the lock file", load: () => import("./dependencies.ts") },
    { name: "migrate", summary: "rewrite older Juvix into today's", load: () => import("./migrate.ts") },
    { name: "clean", summary: "delete the build cache", load: () => import("./clean.ts") },
    { name: "doctor", summary: "check that this machine and this project are set up", load: () => import("./doctor.ts") },
  ],
  "Write code": [
    { name: "typecheck", summary: "report every error and warning", load: () => import("./typecheck.ts") },
    { name: "eval", summary: "evaluate a definition and print its value", load: () => import("./eval.ts") },
    { name: "repl", summary: "evaluate Juvix at a prompt", load: () => import("./repl.ts") },
    { name: "test", summary: "run the tests and the Judoc examples", load: () => import("./test.ts") },
    { name: "format", summary: "lay source files out in the standard style", load: () => import("./format.ts") },
    { name: "explain", summary: "say what an error code means", load: () => import("./explain.ts") },
    { name: "playground", summary: "edit and run Juvix in a browser", load: () => import("./playground.ts") },
    { name: "lsp", summary: "run the language server for an editor", load: () => import("./lsp.ts") },
  ],
  "Run an app": [
    { name: "compile", summary: "compile a program to Nock", load: () => import("./compile.ts") },
    { name: "run", summary: "run a program, and check the transaction it yields", load: () => import("./run.ts") },
    { name: "submit", summary: "commit a program's transaction to the ledger", load: () => import("./submit.ts") },
    { name: "kinds", summary: "list the project's logics, and check that none has drifted", load: () => import("./kinds.ts") },
    { name: "identity", summary: "keep keys, and sign and encrypt with them", load: () => import("./identity/index.ts") },
  ],
  "Read and keep the ledger": [
    { name: "resources", summary: "list the ledger's unspent resources", load: () => import("./resources.ts") },
    { name: "show", summary: "show a resource, an intent or a transaction whole", load: () => import("./show.ts") },
    { name: "log", summary: "list the ledger's transactions", load: () => import("./log.ts") },
    { name: "storage", summary: "read and write the ledger's keyed storage", load: () => import("./storage.ts") },
    { name: "ledger", summary: "save, restore or reset the ledger", load: () => import("./ledger.ts") },
  ],
  "Share a ledger, and match intents": [
    { name: "node", summary: "serve the ledger over HTTP", load: () => import("./node.ts") },
    { name: "peers", summary: "list a running node's peers", load: () => import("./peers.ts") },
    { name: "intents", summary: "list the intents that wait, or withdraw one", load: () => import("./intents.ts") },
    { name: "solve", summary: "run a solver on the intent pool", load: () => import("./solve.ts") },
  ],
  Publish: [
    { name: "html", alias: "docs", summary: "write the documentation site", load: () => import("./html.ts") },
    { name: "markdown", summary: "turn literate Juvix into plain Markdown", load: () => import("./markdown.ts") },
    { name: "isabelle", summary: "translate modules to Isabelle/HOL theories", load: () => import("./isabelle.ts") },
  ],
  "Other tools": [
    { name: "vampir", summary: "check Vamp-IR circuits, and prove them in zero knowledge", load: () => import("./vampir.ts") },
    { name: "dev", summary: "Juvix's `dev anoma`, `dev nockma` and `dev latex` commands", load: () => import("./dev/index.ts") },
  ],
};
