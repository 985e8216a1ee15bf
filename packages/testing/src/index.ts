export { findTests } from "./find.ts";
export { errorToJUnit, toJUnit } from "./junit.ts";
export { DEFAULT_GAS, DEFAULT_RUNS, runTests, type RunOptions } from "./run.ts";
export type { Input, Test, TestFailure, TestResult } from "./test.ts";
