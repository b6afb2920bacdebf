import { parseAnsi } from "@tinfo/style";
import { findPlace } from "./find-place.ts";
import { countLineFeeds, dropStart, lineStart, openingAfter, visibleText } from "./lines.ts";

/** If so many characters before a line are as they were, the line has not moved. */
const CONTEXT_LENGTH = 256;

/** The start of a live text that has left the top of the window. It is remembered so that a frame need not read it. */
export class ScrolledText {
  /** Its whole lines, as the program last gave them. */
  #text = "";
  #lines = 0;
  /** The sequences that open the line after those. */
  #opening = "";
  /** The visible characters of that line that have left too. */
  #head = "";
  /** How many line feeds the latest text has, in all. */
  #lineFeeds = 0;

  get lines(): number {
    return this.#lines;
  }

  /** Whether the window starts in the middle of a line. */
  get isMidLine(): boolean {
    return this.#head !== "";
  }

  /** The part of the window's first line that has left, without its sequences. */
  get head(): string {
    return this.#head;
  }

  /** The part of a text that has not left, in the style that it has there. */
  restOf(text: string): string {
    if (text.slice(0, this.#text.length) !== this.#text || !this.#hasHeadAt(text, this.#text.length))
      this.#findIn(text);
    const rest = this.#opening + text.slice(this.#text.length);
    this.#lineFeeds = this.#lines + countLineFeeds(rest);
    if (this.#head === "") return rest;
    const end = lineEnd(rest, 0);
    return dropStart(rest.slice(0, end), this.#head.length) + rest.slice(end);
  }

  /** Of what `restOf` last gave for this text, so many lines have left, and so many characters of the next. */
  advance(text: string, lines: number, characters: number): void {
    const end = lineStart(text, lines, this.#text.length);
    const headLength = characters + (lines === 0 ? this.#head.length : 0);
    this.#opening = openingAfter(this.#opening, text.slice(this.#text.length, end));
    this.#text = text.slice(0, end);
    this.#lines += lines;
    this.#head = headLength === 0 ? "" : visibleLine(text, end).slice(0, headLength);
  }

  /** For a text that is only clipped, and so may come back: gives its last `count` lines, and takes the others to have left. */
  clip(text: string, count: number): string {
    let start = text.length + 1;
    for (let line = 0; line < count && start > 0; line++)
      start = start < 2 ? 0 : text.lastIndexOf("\n", start - 2) + 1;
    if (start < this.#text.length || text.slice(0, this.#text.length) !== this.#text) this.#restart();
    this.advance(text, countLineFeeds(text.slice(this.#text.length, start)), 0);
    return this.#opening + text.slice(this.#text.length);
  }

  #hasHeadAt(text: string, start: number): boolean {
    return this.#head === "" || visibleLine(text, start).startsWith(this.#head);
  }

  /** The program has changed what has left. */
  #findIn(text: string): void {
    const start = lineStart(text, this.#lines);
    // This much is quick, and is all that a clock in the first line needs.
    const context = this.#text.slice(-CONTEXT_LENGTH);
    const hasStayed =
      context.length === CONTEXT_LENGTH && text.endsWith(context, start) && this.#hasHeadAt(text, start);
    const ended = `${text}\n`;
    const { lines, characters } = hasStayed
      ? { lines: this.#lines, characters: this.#head.length }
      : findPlace(
          visibleText(parseAnsi(this.#text)) + this.#head,
          visibleText(parseAnsi(ended)),
          countLineFeeds(text) < this.#lineFeeds,
        );
    this.#restart();
    this.advance(ended, lines, characters);
  }

  #restart(): void {
    this.#text = this.#opening = this.#head = "";
    this.#lines = 0;
  }
}

function lineEnd(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

function visibleLine(text: string, start: number): string {
  return visibleText(parseAnsi(text.slice(start, lineEnd(text, start))));
}
