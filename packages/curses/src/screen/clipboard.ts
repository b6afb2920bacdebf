import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { invalid } from "../arguments.ts";
import { CursesError } from "../errors.ts";

/** In bytes of UTF-8. Terminals drop much longer strings, and cannot tell us so. */
const LARGEST_COPY = 512 * 1024;
const OSC_52 = "\x1b]52;%p1%s;%p2%s\x07";

/** What puts text on the clipboard, or `undefined` if the terminal has no way. */
export function copyCapability(entry: Entry, text: string): string | undefined {
  if (typeof text !== "string") throw invalid("The text to copy to the clipboard must be a string", text);
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > LARGEST_COPY) {
    throw new CursesError(
      "TOO_LARGE",
      `The text is too long to copy to the clipboard: it has ${bytes.length} bytes, and the limit is ${LARGEST_COPY}.`,
    );
  }
  // Every terminal with kitty's keyboard has OSC 52, though kitty's own entry long left it out.
  const format: string | undefined =
    entry.string("Ms") ?? (entry.flag("fullkbd") && !entry.isCancelled("Ms") ? OSC_52 : undefined);
  if (!format) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return compile(format)("c", base64);
}
