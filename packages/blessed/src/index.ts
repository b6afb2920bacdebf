export { BlessedError, type BlessedErrorCode } from "./errors.ts";
export { patchBlessed } from "./patch.ts";
