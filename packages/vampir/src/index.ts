export { check, compile, type Circuit, type Input } from "./compile.ts";
export { VampirError, type Source, type VampirErrorCode } from "./errors.ts";
export { PRIME } from "./field.ts";
export { parseInputs, type Inputs } from "./inputs.ts";
export { limits } from "./limits.ts";
export { setup, type SetupOptions } from "./proof/parameters.ts";
export { prove, synthesize, verify, type StepOptions } from "./proof/protocol.ts";
