export { decodeSource, type Decoded } from "./decode.ts";
export type * from "./diagnostic.ts";
export { findLexemes, type Lexeme, type LexemeKind } from "./lexemes.ts";
export { limits } from "./limits.ts";
export { LineIndex, type Position } from "./lines.ts";
export { findCodeBlocks, isLiterate, type CodeBlock } from "./literate.ts";
export { parseExpression, parseModule, parseStatements, type Parsed } from "./parse.ts";
export { renderDiagnostic, type RenderOptions } from "./render.ts";
export type * from "./tree.ts";
