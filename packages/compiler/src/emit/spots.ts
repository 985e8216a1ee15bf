import { HINTS } from "@jvx/nock";
import { remember } from "../core/remember.ts";
import type { Site } from "../core/terms.ts";
import { hint, quote, type Formula } from "./formulas.ts";

/** Wraps formulas in `%spot` hints, if they are wanted, which say where each came from. */
export class Spots {
  /** By the number in the hint. */
  readonly sites: Site[] = [];
  private readonly ids = new Map<string, number>();
  private readonly isWanted: boolean;

  constructor(isWanted: boolean) {
    this.isWanted = isWanted;
  }

  mark(formula: Formula, site: Site | undefined): Formula {
    if (!this.isWanted || site === undefined) return formula;
    const place = `${site.offset} ${site.definition}`;
    const id = remember(this.ids, place, () => this.sites.push(site) - 1);
    return hint(HINTS.spot, quote(id), formula);
  }
}
