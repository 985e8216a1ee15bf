// The explorer's pages, over any ledger. They need no server, and run in browsers too.
export type { ExplorerSources } from "./explorer/context.ts";
export type { Describer, Description } from "./explorer/describer.ts";
export { explorerPage, explorerTable, type ExplorerPage } from "./explorer/pages.ts";
export type { Rejection } from "./explorer/rejections.ts";
export { explorerStyles } from "./explorer/styles.ts";
