// What the page's other scripts define.
declare const jvxExamples: readonly import("../example.ts").Example[];
declare const jvxWorker: string;
declare const jvxLibraries: string;
