import { parseAnsi } from "@tinfo/style";
import { countLineFeeds, dropStart, lineStart, openingAfter, visibleText } from "./lines.ts";

/** So many characters before a place are enough to find it again. */
const ANCHOR_LENGTH = 64;
const BLANKS = /\s+/g;

/** The start of a live text that has left the top of the window. It is remembered so that a frame need not read it. */
export class ScrolledText {
  /** Its whole lines, as the program last gave them. */
  #text = "";
  #lines = 0;
  /** The sequences that open the line after those. */
  #opening = "";
  /** How many visible characters of that line have left too. */
  #characters = 0;

  get lines(): number {
    return this.#lines;
  }

  /** Whether the window starts in the middle of a line. */
  get isMidLine(): boolean {
    return this.#characters > 0;
  }

  /** The part of the window's first line that has left, without its sequences. */
  headOf(text: string): string {
    if (this.#characters === 0) return "";
    const [line = ""] = text.slice(this.#text.length).split("\n", 1);
    return visibleText(parseAnsi(line)).slice(0, this.#characters);
  }

  /** The part of a text that has not left, in the style that it has there. */
  restOf(text: string): string {
    if (text.slice(0, this.#text.length) !== this.#text) this.#findIn(text);
    const rest = this.#opening + text.slice(this.#text.length);
    if (this.#characters === 0) return rest;
    const end = rest.includes("\n") ? rest.indexOf("\n") : rest.length;
    return dropStart(rest.slice(0, end), this.#characters) + rest.slice(end);
  }

  /** Of what `restOf` last gave for this text, so many lines have left, and so many characters of the next. */
  advance(text: string, lines: number, characters: number): void {
    const end = lineStart(text, lines, this.#text.length);
    this.#opening = openingAfter(this.#opening, text.slice(this.#text.length, end));
    this.#text = text.slice(0, end);
    this.#lines += lines;
    this.#characters = characters + (lines === 0 ? this.#characters : 0);
  }

  /** For a text that is only clipped, and so may come back: all but its last `count` lines have left. */
  clip(text: string, count: number): void {
    let start = text.length + 1;
    for (let line = 0; line < count && start > 0; line++)
      start = start < 2 ? 0 : text.lastIndexOf("\n", start - 2) + 1;
    if (start < this.#text.length || text.slice(0, this.#text.length) !== this.#text) this.#restart();
    this.advance(text, countLineFeeds(text.slice(this.#text.length, start)), 0);
  }

  /** The program has changed what has left. The same number of lines is passed over, unless the old place has moved. */
  #findIn(text: string): void {
    const [old, lines, characters] = [this.#text, this.#lines, this.#characters];
    const start = lineStart(text, lines);
    const lastLine = old.slice(old.lastIndexOf("\n", old.length - 2) + 1);
    const hasStayed = start >= 0 && lastLine.trim() !== "" && text.endsWith(lastLine, start);
    const moved = hasStayed ? undefined : (findPlace(old, text) ?? findLine(lastLine, old, text));
    this.#restart();
    if (moved) this.advance(text, moved.lines, moved.characters || characters);
    else if (start >= 0) this.advance(text, lines, characters);
    // Else it is too short to be the same text, and is shown from its start.
  }

  #restart(): void {
    this.#text = this.#opening = "";
    this.#lines = this.#characters = 0;
  }
}

interface Place {
  readonly lines: number;
  readonly characters: number;
}

/** The place after a line, if each text has it just once. */
function findLine(line: string, old: string, text: string): Place | undefined {
  const before = `\n${text}`.split(`\n${line}`);
  if (line.trim() === "" || before.length !== 2 || `\n${old}`.split(`\n${line}`).length !== 2)
    return undefined;
  return { lines: countLineFeeds(before[0] as string) + 1, characters: 0 };
}

/** Where the words that end `old` are in a text that may have been wrapped anew, or have gained or lost lines. */
function findPlace(old: string, text: string): Place | undefined {
  const before = visibleText(parseAnsi(old)).replace(BLANKS, "");
  const anchor = before.slice(-ANCHOR_LENGTH);
  const visible = visibleText(parseAnsi(text));
  const squeezed = visible.replace(BLANKS, "");
  const expected = before.length - anchor.length;
  const [found] = [squeezed.lastIndexOf(anchor, expected), squeezed.indexOf(anchor, expected)]
    .filter((at) => at >= 0)
    .sort((one, other) => Math.abs(one - expected) - Math.abs(other - expected));
  if (found === undefined || anchor === "") return undefined;
  let place = 0;
  for (let left = found + anchor.length; left > 0; place++) if (!/\s/.test(visible.charAt(place))) left--;
  // The blanks at a break have left with the words before them, and so have the blank lines that followed those.
  const blankLines = countLineFeeds(/\s*$/.exec(old.slice(-ANCHOR_LENGTH))?.[0] ?? "") || 1;
  const gap = new RegExp(`(?:[ \\t]*\\n){1,${blankLines}}|[ \\t]*`, "y");
  gap.lastIndex = place;
  gap.test(visible);
  const head = visible.slice(0, gap.lastIndex);
  return { lines: countLineFeeds(head), characters: head.length - head.lastIndexOf("\n") - 1 };
}
