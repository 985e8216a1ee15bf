import { moduleOf } from "../ids.ts";
import { bundledPackageOf } from "../project/libraries.ts";
import type { Site } from "./terms.ts";

/** Whether the site is outside the bundled libraries, and so one that the user can look at. */
export function isUsers(site: Site): boolean {
  return bundledPackageOf(moduleOf(site.definition)) === undefined;
}
