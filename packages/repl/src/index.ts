export { isIncomplete } from "./input.ts";
export { Session, type Binding, type Reply } from "./session.ts";
