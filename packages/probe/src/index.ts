export type { Input } from "@tinfo/tty";
export { ProbeError } from "./errors.ts";
export type { Finding } from "./features.ts";
export { type ProbeOptions, type ProbeResult, probe } from "./probe.ts";
