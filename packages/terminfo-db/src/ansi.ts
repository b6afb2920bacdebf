// What several layers need to know of terminals that follow ECMA-48, which is commonly called ANSI.
import type { Entry } from "./entry.ts";

/** xterm's capabilities for its palette of 256 colours, which any ANSI terminal with such a palette understands. */
export const XTERM_COLORS: { readonly op: string; readonly setaf: string; readonly setab: string } = {
  op: "\x1b[39;49m",
  setaf: "\x1b[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m",
  setab: "\x1b[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48;5;%p1%d%;m",
};

/** Whether the terminal takes ANSI control sequences, and so ignores one that it does not know. Others would print it. */
export function isAnsi(entry: Entry): boolean {
  return entry.string("cup")?.startsWith("\x1b[") || has8BitControls(entry);
}

/** Whether the bytes 0x80 to 0x9f are commands to the terminal, even in the middle of a UTF-8 character. */
export function has8BitControls(entry: Entry): boolean {
  return entry.string("cup")?.startsWith("\x9b") ?? false;
}
