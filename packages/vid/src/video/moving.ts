import type { Entry } from "@tinfo/terminfo-db";
import { A_ALTCHARSET, A_ATTRIBUTES } from "./attributes.ts";

/**
 * The attributes that must be off while the cursor moves, by terminfo(5). With `msgr` that is only `A_ALTCHARSET`, which
 * may remap CR and LF. Without it, it is `A_ATTRIBUTES`: the whole style, colours included.
 */
export function unsafeWhileMoving(entry: Entry): number {
  return entry.flag("msgr") ? A_ALTCHARSET : A_ATTRIBUTES;
}
