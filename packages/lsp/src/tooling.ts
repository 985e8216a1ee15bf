// For an editor that lives in the same program as the compiler, as the playground's does. Nothing
// here speaks the protocol or imports `node:`.
export { lexemesOf } from "./text.ts";
export { isBundled, Workspace, type View } from "./workspace.ts";
export { complete, type Completion } from "./features/completion.ts";
export { diagnosticsOf } from "./features/diagnostics.ts";
export { quickFixes } from "./features/fixes.ts";
export { formatEdits } from "./features/format.ts";
export { hover, type Description } from "./features/hover.ts";
export { definitions } from "./features/references.ts";
export { semanticTokens, type Token } from "./features/tokens.ts";
