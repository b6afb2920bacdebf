import { ClusterReader } from "./cluster.ts";
import { checkColumns, TextError } from "./errors.ts";
import { columnAfter, lineEnd, TAB } from "./measure.ts";
import { joined, type Span, SpanCutter } from "./spans.ts";

export interface WrapOptions {
  /** `"blanks"`, the default, keeps words whole where it can. `"characters"` fills each line, as a window does. */
  readonly breakAt?: "blanks" | "characters" | undefined;
}

/** A line, and where the one after it starts. */
interface Line {
  readonly start: number;
  readonly end: number;
  readonly next: number;
}

const SPACE = 0x20;

/** Breaks a text into lines of at most `columns`: at its line feeds, at blanks, and else between clusters. */
export function wrap(text: string, columns: number, options?: WrapOptions): string[];
export function wrap<S extends Span>(text: readonly S[], columns: number, options?: WrapOptions): S[][];
export function wrap<S extends Span>(
  text: string | readonly S[],
  columns: number,
  options?: WrapOptions,
): string[] | S[][];
export function wrap(
  text: string | readonly Span[],
  columns: number,
  options?: WrapOptions,
): string[] | Span[][] {
  checkColumns(columns, 1);
  const breakAt = options?.breakAt ?? "blanks";
  if (breakAt !== "blanks" && breakAt !== "characters") {
    throw new TextError('`breakAt` must be "blanks" or "characters".');
  }
  const breaker = new LineBreaker(joined(text), columns, breakAt === "blanks");
  if (typeof text === "string") return breaker.lines((start, end) => text.slice(start, end));
  const cutter = new SpanCutter(text);
  return breaker.lines((start, end) => cutter.slice(start, end));
}

class LineBreaker {
  readonly #text: string;
  readonly #columns: number;
  readonly #keepsWords: boolean;
  readonly #cluster = new ClusterReader();
  #paragraphEnd = 0;
  /** Where `#fit` left the cursor. */
  #column = 0;

  constructor(text: string, columns: number, keepsWords: boolean) {
    this.#text = text;
    this.#columns = columns;
    this.#keepsWords = keepsWords;
  }

  lines<Result>(slice: (start: number, end: number) => Result): Result[] {
    const lines: Result[] = [];
    let place = 0;
    do {
      this.#paragraphEnd = lineEnd(this.#text, place);
      do {
        const { start, end, next } = this.#keepsWords ? this.#wordsFrom(place) : this.#charactersFrom(place);
        lines.push(slice(start, end));
        place = next;
      } while (place < this.#paragraphEnd);
      place = this.#text.indexOf("\n", place) + 1;
    } while (place > 0);
    return lines;
  }

  /** Where the most that fits in a line ends. A character too wide for any line fits alone, so that it is not lost. */
  #fit(start: number): number {
    const cluster = this.#cluster;
    let end = start;
    this.#column = 0;
    while (end < this.#paragraphEnd) {
      const after = cluster.read(this.#text, end);
      const column = columnAfter(cluster, this.#column);
      if (column > this.#columns && (this.#column > 0 || cluster.code === TAB)) break;
      this.#column = column;
      end = after;
      if (column > this.#columns) break;
    }
    return end;
  }

  #charactersFrom(start: number): Line {
    const end = this.#fit(start);
    // As in a window, a tab that starts in the line and has no stop there is itself the break.
    const isBreak = this.#text.charCodeAt(end) === TAB && this.#column < this.#columns;
    return { start, end, next: isBreak ? end + 1 : end };
  }

  #wordsFrom(start: number): Line {
    const fit = this.#fit(start);
    if (fit === this.#paragraphEnd) return { start, end: fit, next: fit };
    let blank = fit;
    while (blank >= start && !this.#isBlank(blank)) blank--;
    if (blank < start) return { start, end: fit, next: fit };
    let end = blank;
    while (end > start && this.#isBlank(end - 1)) end--;
    let next = blank;
    while (this.#isBlank(next)) next++;
    if (end > start) return { start, end, next };
    // Only an indent is before the break. It gives way if that keeps the word whole, or if it fills the line.
    const unindented = this.#wordsFrom(next);
    const isWhole = unindented.next > unindented.end || unindented.end === this.#paragraphEnd;
    return isWhole || next >= fit ? unindented : { start, end: fit, next: fit };
  }

  /** A space that carries a mark is no blank. */
  #isBlank(place: number): boolean {
    const unit = this.#text.charCodeAt(place);
    return unit === TAB || (unit === SPACE && this.#cluster.read(this.#text, place) === place + 1);
  }
}
