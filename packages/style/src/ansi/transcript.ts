import { ClusterReader } from "@tinfo/text";
import { PLAIN, type Rendition } from "../model/rendition.ts";

/** A span whose style is never changed, and so may be shared. */
export interface Run {
  text: string;
  readonly style: Rendition;
}

const TAB_SIZE = 8;
/** A move beyond this is meant for the right edge, of which there is none, and would let a few bytes cost much memory. */
const MAX_COLUMN = 160;

/** What stays on a terminal of the text that is written to it, if the cursor never leaves its line and nothing wraps. */
export class Transcript {
  readonly #runs: Run[] = [];
  /**
   * The last line by columns, once the cursor has gone back in it. The right half of a wide character has no text, and
   * a column that is not there is blank.
   */
  #cells: (Run | undefined)[] | undefined;
  #column = 0;
  /** The columns before this one are known to be blank. */
  #firstWritten = 0;

  /** The text has no control but tab and line feed. */
  write(text: string, style: Rendition): void {
    if (this.#cells === undefined) {
      this.#append(text, style);
      return;
    }
    const end = text.indexOf("\n");
    this.#overwrite(this.#cells, end < 0 ? text : text.slice(0, end), style);
    if (end < 0) return;
    this.#settle();
    this.#append(text.slice(end), style);
  }

  moveLeft(count: number): void {
    this.#lineCells();
    this.#column = Math.max(this.#column - count, 0);
  }

  moveRight(count: number): void {
    this.#lineCells();
    this.moveTo(this.#column + count);
  }

  moveTo(column: number): void {
    this.#lineCells();
    if (column <= MAX_COLUMN) this.#column = column;
  }

  /** As EL: 0 erases from the cursor on, 1 up to the cursor, and 2 the whole line. */
  erase(mode: number): void {
    if (mode > 2 || (mode === 0 && this.#cells === undefined)) return;
    const cells = this.#lineCells();
    const column = this.#column;
    if (mode === 0) {
      splitAt(cells, column);
      cells.length = Math.min(cells.length, column);
    } else if (mode === 2 || column + 1 >= cells.length) {
      cells.length = 0;
    } else {
      splitAt(cells, column + 1);
      cells.fill(undefined, this.#firstWritten, column + 1);
      this.#firstWritten = Math.max(this.#firstWritten, column + 1);
    }
  }

  /** No run is empty, and neighbours differ in style. */
  finish(): Run[] {
    this.#settle();
    return this.#runs;
  }

  #append(text: string, style: Rendition): void {
    if (text === "") return;
    const last = this.#runs.at(-1);
    if (last?.style.equals(style)) last.text += text;
    else this.#runs.push({ text, style });
  }

  /** Takes the last line back from the runs. */
  #lineCells(): (Run | undefined)[] {
    if (this.#cells) return this.#cells;
    const line: Run[] = [];
    for (let run = this.#runs.pop(); run !== undefined; run = this.#runs.pop()) {
      const start = run.text.lastIndexOf("\n") + 1;
      line.push({ text: run.text.slice(start), style: run.style });
      if (start === 0) continue;
      this.#runs.push({ text: run.text.slice(0, start), style: run.style });
      break;
    }
    const cells: (Run | undefined)[] = [];
    this.#column = this.#firstWritten = 0;
    for (const { text, style } of line.reverse()) this.#overwrite(cells, text, style);
    this.#cells = cells;
    return cells;
  }

  #overwrite(cells: (Run | undefined)[], text: string, style: Rendition): void {
    const reader = new ClusterReader();
    let column = this.#column;
    this.#firstWritten = Math.min(this.#firstWritten, column);
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = reader.read(text, start);
      const cluster = text.slice(start, end);
      if (reader.isControl) {
        column += TAB_SIZE - (column % TAB_SIZE);
      } else if (reader.width === 0) {
        const base = cells[column - (cells[column - 1]?.text === "" ? 2 : 1)];
        if (base) base.text += cluster;
      } else {
        splitAt(cells, column);
        splitAt(cells, column + reader.width);
        cells[column++] = { text: cluster, style };
        if (reader.width === 2) cells[column++] = { text: "", style };
      }
    }
    this.#column = column;
  }

  #settle(): void {
    const cells = this.#cells ?? [];
    this.#cells = undefined;
    while (cells.length > 0 && cells.at(-1) === undefined) cells.pop();
    for (const cell of cells) this.#append(cell?.text ?? " ", cell?.style ?? PLAIN);
  }
}

/** Blanks a wide character that lies across the seam before a column. */
function splitAt(cells: (Run | undefined)[], column: number): void {
  if (cells[column]?.text === "") cells[column - 1] = cells[column] = undefined;
}
