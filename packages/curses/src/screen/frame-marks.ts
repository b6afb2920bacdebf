import { isAnsi, type Terminal } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";

/** What goes before and after a frame that is not empty, so that the terminal shows it at once. */
export type FrameMarks = readonly [opening: string, closing: string];

export interface FrameOptions {
  /** Has the terminal show each frame at once (the entry's `Sync`, or mode 2026), for 16 bytes a frame. */
  readonly synchronizedOutput?: boolean | undefined;
}

export function frameMarks({ entry, staticVariables }: Terminal, options: FrameOptions): FrameMarks {
  if (!options.synchronizedOutput) return ["", ""];
  const format: string | undefined = entry.string("Sync");
  if (!format) return isAnsi(entry) ? ["\x1b[?2026h", "\x1b[?2026l"] : ["", ""];
  const sync = compile(format, { staticVariables });
  return [sync(1), sync(2)];
}
