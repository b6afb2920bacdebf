export { InlineError } from "./errors.ts";
export { type Live, type LiveOptions, live } from "./live/live.ts";
export { type ReadKeyOptions, readKey } from "./question/read-key.ts";
export { type Styler, style } from "./style/style.ts";
