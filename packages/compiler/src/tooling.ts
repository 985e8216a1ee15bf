// What tools need beyond building and running: the documentation, the language server, the tests.
export { printType } from "./check/print.ts";
export { evaluatorOf } from "./check/show-value.ts";
export { spineOf, subterms, telescopeOf, type Term } from "./check/term.ts";
export { packageClosure } from "./project/package.ts";
