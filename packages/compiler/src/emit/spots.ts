import { SpotTable } from "@jvx/nock";
import { remember } from "../common/remember.ts";
import { isUsers } from "../core/sites.ts";
import type { Site, Step } from "../core/terms.ts";
import type { Formula } from "./formulas.ts";

/**
 * What the spots are for. A spot stays active in callees, so for crashes the bundled libraries
 * have none: a crash within one is then placed at the nearest call in the user's own code.
 */
export type SpotPurpose = "crashes" | "profile";

/** Notes where each formula came from, if that is wanted, in a table beside the code. */
export class Spots {
  readonly table = new SpotTable();
  /** By the number in the table. */
  readonly sites: Site[] = [];
  readonly #ids = new Map<string, number>();
  readonly #purpose: SpotPurpose | undefined;

  constructor(purpose: SpotPurpose | undefined) {
    this.#purpose = purpose;
  }

  /** The site to mark a step with, if it needs one within code that is marked with `outer`. */
  siteOf(step: Step, outer: Site | undefined): Site | undefined {
    if (this.#purpose !== "profile") return mayCrashUnmarked(step) ? step.site : undefined;
    // An inlined function is still charged for its own steps.
    return step.site?.definition === outer?.definition ? undefined : step.site;
  }

  mark(formula: Formula, site: Site | undefined): Formula {
    if (this.#purpose === undefined || site === undefined) return formula;
    if (this.#purpose === "crashes" && !isUsers(site)) return formula;
    const place = `${site.offset} ${site.definition}`;
    const id = remember(this.#ids, place, () => this.sites.push(site) - 1);
    this.table.mark(formula, id);
    return formula;
  }

  markArm(arm: Formula, site: Site | undefined): Formula {
    if (this.#purpose !== undefined) this.table.addArm(this.mark(arm, site));
    return arm;
  }
}

/** Whether the step can crash, other than in a function of the user's, which marks itself. */
function mayCrashUnmarked({ does, isPure }: Step): boolean {
  if (isPure || does.op === "if") return false;
  return does.op !== "call" || does.routine.site === undefined || !isUsers(does.routine.site);
}
