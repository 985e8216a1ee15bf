import { HINTS } from "@jvx/nock";
import { remember } from "../common/remember.ts";
import { isUsers } from "../core/sites.ts";
import type { Site, Step } from "../core/terms.ts";
import { hint, quote, type Formula } from "./formulas.ts";

/**
 * What the hints are for. A spot stays active in callees, so for crashes the bundled libraries
 * have none: a crash within one is then placed at the nearest call in the user's own code.
 */
export type SpotPurpose = "crashes" | "profile";

/** Wraps formulas in `%spot` hints, if they are wanted, which say where each came from. */
export class Spots {
  /** By the number in the hint. */
  readonly sites: Site[] = [];
  private readonly ids = new Map<string, number>();
  private readonly purpose: SpotPurpose | undefined;

  constructor(purpose: SpotPurpose | undefined) {
    this.purpose = purpose;
  }

  /** The site to mark a step with, if it needs one within code that is marked with `outer`. */
  siteOf(step: Step, outer: Site | undefined): Site | undefined {
    if (this.purpose !== "profile") return mayCrashUnmarked(step) ? step.site : undefined;
    // An inlined function is still charged for its own steps.
    return step.site?.definition === outer?.definition ? undefined : step.site;
  }

  mark(formula: Formula, site: Site | undefined): Formula {
    if (this.purpose === undefined || site === undefined) return formula;
    if (this.purpose === "crashes" && !isUsers(site)) return formula;
    const place = `${site.offset} ${site.definition}`;
    const id = remember(this.ids, place, () => this.sites.push(site) - 1);
    return hint(HINTS.spot, quote(id), formula);
  }
}

/** Whether the step can crash, other than in a function of the user's, which marks itself. */
function mayCrashUnmarked({ does, isPure }: Step): boolean {
  if (isPure || does.op === "if") return false;
  return does.op !== "call" || does.routine.site === undefined || !isUsers(does.routine.site);
}
