export { findExamples, type Example, type Excerpt } from "./examples.ts";
