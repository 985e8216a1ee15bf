import { NO_SPOT } from "./formula.ts";
import type { Profile, SpotCost } from "./options.ts";

/** Attributes gas exactly, and time by sampling, to the innermost spot. */
export class Profiler {
  readonly #profile: Profile;
  #gasSeen = 0;
  #timeSeen = performance.now();

  constructor(profile: Profile) {
    this.#profile = profile;
  }

  countCall(spot: number): void {
    this.#costOf(spot).calls++;
  }

  /** Gives a spot the gas spent since the last such call. */
  chargeGas(spot: number, gasUsed: number): void {
    this.#costOf(spot).gas += gasUsed - this.#gasSeen;
    this.#gasSeen = gasUsed;
  }

  /** Gives a spot the time that has passed since the last such call. */
  chargeTime(spot: number): void {
    const now = performance.now();
    this.#costOf(spot).milliseconds += now - this.#timeSeen;
    this.#timeSeen = now;
  }

  #costOf(spot: number): SpotCost {
    const key = spot === NO_SPOT ? undefined : spot;
    let cost = this.#profile.get(key);
    if (cost === undefined) this.#profile.set(key, (cost = { calls: 0, gas: 0, milliseconds: 0 }));
    return cost;
  }
}
