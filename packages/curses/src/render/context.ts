import type { Charset } from "./charset.ts";
import type { Controls } from "./controls.ts";
import type { Diff } from "./diff.ts";
import type { Disputes } from "./disputes.ts";
import type { Encoder } from "./encoder.ts";
import type { TerminalStyles } from "./styles.ts";

/** What each step of rendering works with. */
export interface RenderContext {
  readonly diff: Diff;
  readonly encoder: Encoder;
  readonly controls: Controls;
  readonly styles: TerminalStyles;
  readonly charset: Charset;
  readonly disputes: Disputes;
  /** Whether the frame is some rows at the cursor, and not the whole screen. */
  readonly isRelative: boolean;
}
