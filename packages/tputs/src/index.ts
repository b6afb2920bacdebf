export { stripPadding } from "./delays.ts";
export { TputsError, type TputsErrorCode } from "./errors.ts";
export type { Output } from "./output.ts";
export { type LineSettings, paddedLength, resolvePadding } from "./padding.ts";
export { putp, tputs } from "./tputs.ts";
export { Writer } from "./writer.ts";
