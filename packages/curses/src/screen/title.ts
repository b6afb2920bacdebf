import type { Entry } from "@tinfo/terminfo-db";
import type { Mode } from "@tinfo/tty";
import { invalid } from "../arguments.ts";

/** In characters. GNU screen shows what goes past 768 bytes of a string as text. */
const LONGEST_TITLE = 160;

/** The modes that show a title and give the old one back, or `undefined` if the terminal has no title. */
export function titleModes(entry: Entry, title: string, isUtf8: boolean): Record<string, Mode> | undefined {
  if (typeof title !== "string") throw invalid("A title must be a string", title);
  // XT promises xterm's OSC 0 to 2. Other entries have the title as their status line.
  const statusLine = entry.string("TS") ?? entry.string("tsl") ?? "";
  if (!entry.flag("XT") && !/^\x1b\][02];/.test(statusLine)) return undefined;
  const characters = [...title.slice(0, 2 * LONGEST_TITLE)].slice(0, LONGEST_TITLE);
  const text = characters.join("").replace(isUtf8 ? /\p{Cc}/gu : /[^ -~]/gu, "?");
  return {
    // A terminal with no stack of titles is left with an empty one, which most replace with their own.
    savedTitle: { on: "\x1b[22;2t", off: "\x1b]2;\x07\x1b[23;2t" },
    title: { on: `\x1b]2;${String.fromCharCode(...new TextEncoder().encode(text))}\x07`, holdsText: true },
  };
}
