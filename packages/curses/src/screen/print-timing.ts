import type { Drawing } from "../drawing.ts";
import type { StyledText } from "./print.ts";

/** So many characters of a text are looked for in the frame. */
const SAMPLE_LENGTH = 12;

/**
 * Tells whether a refresh is about to follow a print, so that both can go in one write. A line must not wait otherwise:
 * the program may be about to block.
 */
export class PrintTiming {
  #hasJustPrinted = false;
  /** Whether the last print was followed by a refresh before the program awaited anything. */
  #refreshesAfterPrinting = false;

  /** Notes a print, and says whether it should wait. */
  expectsFrame(text: StyledText, drawing: Drawing): boolean {
    if (!this.#hasJustPrinted) queueMicrotask(() => this.#settle(false));
    this.#hasJustPrinted = true;
    return this.#refreshesAfterPrinting || drawing.stdscr.isStale || isInFrame(text, drawing);
  }

  noteRefresh(): void {
    this.#settle(true);
  }

  #settle(hasRefreshed: boolean): void {
    if (this.#hasJustPrinted) this.#refreshesAfterPrinting = hasRefreshed;
    this.#hasJustPrinted = false;
  }
}

/** Such a text is on its way out of the frame, and can be read there meanwhile. Its start may have been clipped. */
function isInFrame(text: StyledText, drawing: Drawing): boolean {
  const printed = squeezed(typeof text === "string" ? text : text.map((span) => span.text).join(""));
  const shown = squeezed(drawing.rows().join(""));
  if (printed === "" || shown === "") return false;
  return shown.includes(printed.slice(0, SAMPLE_LENGTH)) || printed.includes(shown.slice(0, SAMPLE_LENGTH));
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, "");
}
