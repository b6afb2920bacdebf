import { breaksWithoutBlank, isBlank, placesInUrls, strandsPunctuation } from "./breaks.ts";
import { type ClusterReader, sharedReader } from "./cluster.ts";
import { cutAtOrAfter, cutAtOrBefore, isCut } from "./cuts.ts";
import { columnAfter, columnAfterStretch, lineEnd, plainRunEnd, TAB } from "./measure.ts";
import type { WrapSettings } from "./wrap-options.ts";

/** The stretch of the text that a line shows, and where the rest goes on after any blanks that were dropped. */
export interface Line {
  readonly start: number;
  readonly end: number;
  readonly next: number;
}

/** Finds the lines of one text. */
export class LineBreaker {
  readonly #text: string;
  readonly #settings: WrapSettings;
  readonly #cluster: ClusterReader;
  readonly #inUrl: Uint8Array | undefined;
  #paragraphEnd = 0;
  /** The column at which the current line starts. */
  #indent = 0;
  /** Where `#fit` left the cursor, which is beyond the columns if one grapheme overfills the line. */
  #column = 0;

  constructor(text: string, settings: WrapSettings) {
    this.#text = text;
    this.#settings = settings;
    this.#cluster = sharedReader(settings.ambiguousWidth);
    this.#inUrl = settings.breakLongWords ? undefined : placesInUrls(text);
  }

  /** `from` is where a line's share of the text begins, which is before its start if an indent was dropped. */
  lines<Result>(make: (line: Line, indent: number, from: number) => Result): Result[] {
    const lines: Result[] = [];
    let place = 0;
    do {
      this.#paragraphEnd = lineEnd(this.#text, place);
      this.#indent = 0;
      do {
        const line = this.#settings.keepsWords ? this.#wordsFrom(place) : this.#charactersFrom(place);
        lines.push(make(line, this.#indent, place));
        place = line.next;
        this.#indent = this.#settings.hangingIndent;
      } while (place < this.#paragraphEnd);
      place = this.#text.indexOf("\n", place) + 1;
    } while (place > 0);
    return lines;
  }

  /** Where the most that fits in a line ends. A grapheme too wide for any line fits alone, so that it is not lost. */
  #fit(start: number): number {
    const text = this.#text;
    const cluster = this.#cluster;
    const { columns, keepSpaces } = this.#settings;
    let end = plainRunEnd(text, start, Math.min(start + columns - this.#indent, this.#paragraphEnd));
    let column = this.#indent + end - start;
    while (end < this.#paragraphEnd) {
      const after = cluster.read(text, end);
      const nextColumn = columnAfter(cluster, column);
      if (nextColumn > columns) break;
      column = nextColumn;
      end = after;
    }
    this.#column = column;
    if (end === this.#paragraphEnd || (cluster.code === TAB && !keepSpaces)) return end;
    const cut = cutAtOrBefore(text, end);
    if (cut < end) this.#column = columnAfterStretch(cluster, text, start, cut, this.#indent);
    if (this.#column > this.#indent) return cut;
    this.#column = Infinity;
    return cutAtOrAfter(text, end + 1);
  }

  #charactersFrom(start: number): Line {
    const end = this.#fit(start);
    const { columns, keepSpaces } = this.#settings;
    // As in a window, a tab that starts in the line and has no stop there is itself the break.
    const isBreak = !keepSpaces && this.#text.charCodeAt(end) === TAB && this.#column < columns;
    return { start, end, next: isBreak ? end + 1 : end };
  }

  #wordsFrom(start: number): Line {
    const fit = this.#fit(start);
    const line = this.#lastBreak(start, fit);
    if (line === undefined) return this.#longWord(start, fit, start);
    if (line.end > start) return line;
    // Only an indent is before the break. It gives way if that keeps the word whole, or if it fills the line.
    const word = line.next;
    const wordFit = this.#fit(word);
    const unindented = this.#lastBreak(word, wordFit);
    if (unindented === undefined && word < fit) return this.#longWord(start, fit, word);
    if (this.#settings.keepSpaces) return { start, end: word, next: word };
    return unindented ?? this.#longWord(word, wordFit, word);
  }

  /** The longest line that ends at a break by `fit`. It is empty if the only break is an indent. */
  #lastBreak(start: number, fit: number): Line | undefined {
    const text = this.#text;
    if (fit === this.#paragraphEnd || (this.#settings.keepSpaces && isBlank(text, fit))) {
      return { start, end: fit, next: fit };
    }
    let stranding: Line | undefined;
    for (let place = fit; place >= start; place--) {
      if (!isBlank(text, place)) {
        if (place > start && this.#breaksAt(place)) return { start, end: place, next: place };
        continue;
      }
      const next = this.#blanksEnd(place + 1);
      while (place > start && isBlank(text, place - 1)) place--;
      if (place === start) return stranding ?? { start, end: start, next };
      const line = { start, end: this.#settings.keepSpaces ? next : place, next };
      if (!strandsPunctuation(text, place, next)) return line;
      // If there is no other break, this is still better than one inside a word.
      stranding ??= line;
    }
    return stranding;
  }

  /** The line for a word that starts at `word` and goes on past `fit`. */
  #longWord(start: number, fit: number, word: number): Line {
    const text = this.#text;
    if (this.#settings.breakLongWords) {
      let end = fit;
      while (end > word && (!isCut(text, end) || strandsPunctuation(text, end, end))) end--;
      if (end === word) end = fit;
      return { start, end, next: end };
    }
    let end = fit;
    while (end < this.#paragraphEnd && !isBlank(text, end) && !this.#breaksAt(end)) end++;
    return { start, end, next: this.#settings.keepSpaces ? end : this.#blanksEnd(end) };
  }

  #breaksAt(place: number): boolean {
    return breaksWithoutBlank(this.#text, place) && !this.#inUrl?.[place];
  }

  #blanksEnd(from: number): number {
    let end = from;
    while (isBlank(this.#text, end)) end++;
    return end;
  }
}
