export { findTests } from "./find.ts";
export {
  GasReport,
  growthSince,
  toGasSnapshot,
  type GasGrowth,
  type LogicCost,
} from "./gas-report.ts";
export { toLcov } from "./lcov.ts";
export { errorToJUnit, toJUnit } from "./junit.ts";
export { DEFAULT_GAS, DEFAULT_RUNS, runTests, type RunOptions } from "./run.ts";
export type { Input, Test, TestFailure, TestResult } from "./test.ts";
