export * from "./client.ts";
export * from "./disk.ts";
export type { Describer, Description } from "./explorer/describer.ts";
export * from "./memory.ts";
export type { PeerNotice, PeerOptions } from "./network/types.ts";
export type { NodeEvent } from "./node/app.ts";
export { startNode, type NodeOptions, type RunningNode } from "./node/node.ts";
export type { Explainer, Submission } from "./node/rejection-log.ts";
