// For jvx's own packages. Nothing here is promised to anyone else.
export { createPrivateFile, replacePrivateFile } from "./private-files.ts";
