import { isBundled, moduleOf } from "../common/ids.ts";
import type { Site } from "./terms.ts";

/** Whether the site is outside the bundled libraries, and so one that the user can look at. */
export function isUsers(site: Site): boolean {
  return !isBundled(moduleOf(site.definition));
}
