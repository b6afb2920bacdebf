export type { Argument, ArgumentsOf } from "./arguments.ts";
export { tiparm_s, tiscan_s } from "./checked.ts";
export { TparmError, type TparmErrorCode } from "./errors.ts";
export { type CompileOptions, compile, tiparm, tparm } from "./tparm.ts";
