import type { Terminal } from "@xterm/headless";

export interface Shown {
  /** The rows that are not blank, by number. */
  rows: Record<number, string>;
  /** The look of the cell at row 4, column 9. */
  bold: boolean;
  color: number | undefined;
}

/** What xterm.js shows, in a page or headless, once it has taken in all that was written to it. */
export async function readScreen(terminal: Pick<Terminal, "write" | "buffer" | "rows">): Promise<Shown> {
  await new Promise<void>((resolve) => terminal.write("", resolve));
  const buffer = terminal.buffer.active;
  const rows: Record<number, string> = {};
  for (let row = 0; row < terminal.rows; row++) {
    const text = buffer.getLine(row)?.translateToString().trimEnd();
    if (text) rows[row] = text;
  }
  const cell = buffer.getLine(4)?.getCell(9);
  return { rows, bold: Boolean(cell?.isBold()), color: cell?.getFgColor() };
}
