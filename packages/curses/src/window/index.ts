export {
  ACS_BLOCK,
  ACS_BOARD,
  ACS_BTEE,
  ACS_BULLET,
  ACS_CKBOARD,
  ACS_DARROW,
  ACS_DEGREE,
  ACS_DIAMOND,
  ACS_GEQUAL,
  ACS_HLINE,
  ACS_LANTERN,
  ACS_LARROW,
  ACS_LEQUAL,
  ACS_LLCORNER,
  ACS_LRCORNER,
  ACS_LTEE,
  ACS_NEQUAL,
  ACS_PI,
  ACS_PLMINUS,
  ACS_PLUS,
  ACS_RARROW,
  ACS_RTEE,
  ACS_S1,
  ACS_S3,
  ACS_S7,
  ACS_S9,
  ACS_STERLING,
  ACS_TTEE,
  ACS_UARROW,
  ACS_ULCORNER,
  ACS_URCORNER,
  ACS_VLINE,
} from "../cells/acs.ts";
export type { Attributes, CellStyle } from "./attributes.ts";
export type { Character } from "./characters.ts";
export type { LineOptions } from "./getstr.ts";
export { keyname, unctrl } from "./names.ts";
export { Panel } from "./panel.ts";
export type { Cell } from "./read.ts";
export type { PadView } from "./refresh.ts";
export type { Span } from "./spans.ts";
export type { Window } from "./window.ts";
