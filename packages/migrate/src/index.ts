export type { Change } from "./draft.ts";
export { exportConstructors } from "./export-constructors.ts";
export { migrate, type Migrated } from "./migrate.ts";
export { createMigrator } from "./migrator.ts";
