export { snapshotOf, type Example, type Snapshot } from "./example.ts";
export { linkToExample, renderPlayground, type PlaygroundFiles } from "./site.ts";
