export { replaceFile, saveFile, temporaryName } from "./atomic.ts";
export { errorCode, reasonOf } from "./errors.ts";
export { descriptionAround, portablePath, userCacheDirectory } from "./places.ts";
