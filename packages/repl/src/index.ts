export { isIncomplete } from "./input.ts";
export { Session, type Binding, type EnterOptions, type Reply } from "./session.ts";
