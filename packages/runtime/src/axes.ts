// Where the Anoma library keeps its arms. This file imports nothing, so that a code generator
// can use it without loading the evaluator or any cryptography.

/** A place in the library: `[9 arm 0 layer]`, run against the library, evaluates the arm. */
export interface ArmAxes {
  /** The axis, within the library, of the core that holds the arm. */
  readonly layer: number;
  /** The axis of the arm within that core. */
  readonly arm: number;
}

/**
 * Arms that evaluate to a gate: write the sample to axis 6 and run arm 2. Each comment gives the
 * sample and, where it is not plain, the result. Keys, signatures and digests are bare atoms.
 */
export const gateArms = {
  /** `a`; crashes on 0. */
  dec: { layer: 8191, arm: 342 },
  /** `[a b]` */
  add: { layer: 8191, arm: 20 },
  /** `[a b]`; crashes if b > a. */
  sub: { layer: 8191, arm: 47 },
  /** `[a b]` */
  mul: { layer: 8191, arm: 4 },
  /** `[a b]`; crashes if b is 0. */
  div: { layer: 8191, arm: 170 },
  /** `[a b]`; crashes if b is 0. */
  mod: { layer: 8191, arm: 46 },
  /** `[a b]`: a ≤ b. */
  lte: { layer: 8191, arm: 84 },
  /** `[a b]`: a < b. */
  lth: { layer: 8191, arm: 343 },
  /** `[a b]`: a > b. */
  gth: { layer: 8191, arm: 43 },
  /** `[a b]`: a ≥ b. */
  gte: { layer: 8191, arm: 22 },
  /** `list` */
  length: { layer: 4095, arm: 1406 },
  /** `[gate a]`: a core that, with `b` at axis 6, calls the gate on `[a b]`. */
  curry: { layer: 4095, arm: 4 },
  /** `[list gate]`: the gate takes `[item result]`, and its own sample's tail is the start. */
  foldr: { layer: 4095, arm: 46 },
  /** `n`: 2 to the power n. */
  bex: { layer: 1023, arm: 4 },
  /** `[a b]`: exclusive or. */
  mix: { layer: 511, arm: 4 },
  /** `noun` */
  jam: { layer: 511, arm: 22 },
  /** `atom` */
  cue: { layer: 511, arm: 94 },
  /** `[message secretKey]`: the Ed25519 signature joined with the message. */
  sign: { layer: 255, arm: 10 },
  /** `[signed publicKey]`: 0, or `[0 message]`. */
  verify: { layer: 255, arm: 4 },
  /** `[message secretKey]` */
  signDetached: { layer: 255, arm: 23 },
  /** `[signature message publicKey]` */
  verifyDetached: { layer: 255, arm: 22 },
  /** `atom`: its SHA-256 digest. */
  shax: { layer: 127, arm: 22 },
  /** `noun` */
  mug: { layer: 31, arm: 189 },
  /** `[a b]`: order by mug. */
  gor: { layer: 31, arm: 190 },
  /** `[a b]`: order by the mug of the mug. */
  mor: { layer: 31, arm: 10 },
  /** `[a b]`: order by structure. */
  dor: { layer: 31, arm: 765 },
  /** `list`: the set of its items. */
  silt: { layer: 15, arm: 22 },
  /** `atom` */
  keccak256: { layer: 3, arm: 22 },
  /** `secretKey` */
  secp256k1PublicKey: { layer: 3, arm: 4 },
  /** `[message secretKey]`: `[signature recoveryId]`. */
  secp256k1Sign: { layer: 3, arm: 23 },
  /** `[message signature publicKey]` */
  secp256k1Verify: { layer: 3, arm: 10 },
  /** `resource` */
  commitment: { layer: 1, arm: 3002 },
  /** `[key resource]`; the key is ignored. */
  nullifier: { layer: 1, arm: 2815 },
  /** `resource` */
  kind: { layer: 1, arm: 5972 },
  /** `resource` */
  resourceDelta: { layer: 1, arm: 701 },
  /** `action` */
  actionDelta: { layer: 1, arm: 4 },
  /** `list` of actions. */
  actionsDelta: { layer: 1, arm: 11951 },
  /** `[a b]` */
  addDelta: { layer: 1, arm: 372 },
  /** `[a b]` */
  subDelta: { layer: 1, arm: 12013 },
  /** `atom` */
  isCommitment: { layer: 1, arm: 12012 },
  /** `atom` */
  isNullifier: { layer: 1, arm: 5974 },
  /** `[consumed created appData]` */
  createAction: { layer: 1, arm: 382 },
  /** `[a b]` */
  composeTransactions: { layer: 1, arm: 383 },
  /** Needs the Cairo prover. */
  createFromComplianceInputs: { layer: 1, arm: 1406 },
  /** Needs the Cairo prover. */
  proveDelta: { layer: 1, arm: 1503 },
} as const satisfies Record<string, ArmAxes>;

/** Arms that evaluate to a plain value. */
export const valueArms = {
  zeroDelta: { layer: 1, arm: 174 },
} as const satisfies Record<string, ArmAxes>;

/**
 * Arms that evaluate to a door: a core whose own `arms` are run once its axis 6 is set, as in
 * `[9 met 10 [6 1 3] 9 10 0 1023]`.
 */
export const doorArms = {
  /**
   * Axis 6 is the log2 of a block's bits, so 3 for bytes. Each arm gives a gate: `met` takes an
   * atom, `cat` takes `[low high]`, and the others take `[count atom]`.
   */
  block: { layer: 1023, arm: 10, arms: { met: 190, cat: 4, lsh: 90, rsh: 767, end: 367 } },
  /**
   * Axis 6 is the seed, and the door itself is the generator. `raws` gives a gate from a number
   * of bits to `[bits generator]`; `split` gives `[generator generator]` at once.
   */
  random: { layer: 127, arm: 47, arms: { raws: 4, split: 21 } },
  /** Axis 6 is a set. `tap` gives the list of its items at once. */
  set: { layer: 15, arm: 21, arms: { tap: 186 } },
} as const satisfies Record<string, ArmAxes & { arms: Record<string, number> }>;

/** The name of an arm that evaluates to a gate. */
export type GateName = keyof typeof gateArms;
