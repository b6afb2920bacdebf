// The input box, as text and a place for the terminal's cursor.
import { type CursorPosition, formatAnsi, style } from "@tinfo/inline";
import { layout, truncate } from "@tinfo/text";
import type { Size } from "@tinfo/tty";
import type { Editor } from "./editor.ts";

const HELP = "╰─ Enter sends · Ctrl+J new line · ↑↓ history · Ctrl+D quits";
/** The columns of "│ ". The box has no right side, which a narrowed window would wrap. */
const MARGIN = 2;

export function drawBox(editor: Editor, { lines, columns }: Size): { text: string; cursor: CursorPosition } {
  // One column stays free for the cursor after a full row.
  const wrapped = layout(editor.text, Math.max(columns - MARGIN - 1, 1), { keepSpaces: true });
  const { row, column } = wrapped.positionOf(editor.cursor);

  // A long text scrolls inside the box, since rows that leave the window can never be edited again.
  const height = Math.max(Math.floor(lines / 3), 1);
  const top = Math.max(row - height + 1, 0);
  // In a span, a pasted escape character is shown as ^[ and starts no sequence.
  const rows = wrapped.lines
    .slice(top, top + height)
    .map((text) => `${style.gray("│")} ${formatAnsi([{ text }])}`);

  return {
    text: [style.gray("╭─ Message"), ...rows, style.gray(truncate(HELP, columns))].join("\n"),
    // Counted back from the end, so that it does not matter how much is above the box.
    cursor: { line: row - top - rows.length - 1, column: MARGIN + column },
  };
}
