export { VidError, type VidErrorCode } from "./errors.ts";
export * from "./motion/index.ts";
export * from "./style/index.ts";
