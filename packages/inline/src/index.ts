export {
  type Color,
  type ColorLevel,
  createStyle,
  formatAnsi,
  parseAnsi,
  type Span,
  type Style,
  type StyleOptions,
  type Styler,
  style,
  textWidth,
  truncate,
  wrap,
} from "@tinfo/style";
export { InlineError } from "./errors.ts";
export type { CursorPosition } from "./live/block.ts";
export { type Live, type LiveOptions, live } from "./live/live.ts";
export { type ReadKeyOptions, readKey } from "./question/read-key.ts";
