export type { GlobalId, ModuleId } from "./ids.ts";
